package nerode.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** The JDK's XML writer without its checked exceptions, and without the characters that XML forbids. */
public final class XmlWriter {
    private final XMLStreamWriter xml;

    private interface Action {
        void run() throws XMLStreamException;
    }

    public XmlWriter(Writer out) {
        try {
            xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
        } catch (XMLStreamException failure) {
            throw unchecked(failure);
        }
    }

    /** The attributes are names and values in turn. */
    public XmlWriter open(String tag, String... attributes) {
        return write(() -> {
            xml.writeStartElement(tag);
            for (int i = 0; i < attributes.length; i += 2) {
                xml.writeAttribute(attributes[i], Printable.line(attributes[i + 1]));
            }
        });
    }

    public XmlWriter text(String text) {
        return write(() -> xml.writeCharacters(Printable.lines(text)));
    }

    public XmlWriter close() {
        return write(() -> {
            xml.writeEndElement();
            xml.flush();
        });
    }

    private XmlWriter write(Action action) {
        try {
            action.run();
            return this;
        } catch (XMLStreamException failure) {
            throw unchecked(failure);
        }
    }

    private static UncheckedIOException unchecked(XMLStreamException failure) {
        return new UncheckedIOException(
                failure.getCause() instanceof IOException cause ? cause : new IOException(failure));
    }
}
