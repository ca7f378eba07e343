package nerode;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Marks a package whose classes may change in any release. Programs use {@code nerode.api} alone. */
@Documented
@Target(ElementType.PACKAGE)
public @interface Internal {}
