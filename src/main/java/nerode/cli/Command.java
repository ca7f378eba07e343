package nerode.cli;

import java.util.List;
import org.apache.commons.cli.Option;

/** One of nerode's commands. */
interface Command {
    List<Option> options();

    /** Lines that each start with the command's name. */
    List<String> examples();

    /** Returns the exit code. */
    int run(Call call);

    static Option flag(String name, String description) {
        return Option.builder().longOpt(name).desc(description).get();
    }

    static Option option(String name, String value, String description) {
        return Option.builder()
                .longOpt(name)
                .hasArg()
                .argName(value)
                .desc(description)
                .get();
    }
}
