package nerode.assignment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nerode.text.Printable;

/** The entries of a YAML map, in the file's order. */
record YamlMap(YamlValue whole, Map<String, YamlValue> entries) {
    Optional<YamlValue> get(String key) {
        return Optional.ofNullable(entries.get(key));
    }

    boolean has(String key) {
        return entries.containsKey(key);
    }

    YamlValue require(String key, String example) {
        return get(key).orElseThrow(() -> whole.invalid(
                "the key " + Printable.quote(key) + " is missing; add a line such as " + key + ": " + example));
    }

    String string(String key) {
        return get(key).map(YamlValue::string).orElse("");
    }

    boolean flag(String key) {
        return get(key).map(YamlValue::flag).orElse(false);
    }

    List<YamlValue> items(String key) {
        return get(key).map(YamlValue::items).orElse(List.of());
    }

    /** With the defaults for the keys that it lacks. */
    YamlMap over(YamlMap defaults, List<String> keys) {
        Map<String, YamlValue> all = new LinkedHashMap<>(entries);
        keys.forEach(key -> defaults.get(key).ifPresent(value -> all.putIfAbsent(key, value)));
        return new YamlMap(whole, all);
    }
}
