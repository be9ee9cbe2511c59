package org.cuadro.data;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Spelling;

/**
 * The settings of one run of a method.
 *
 * @param declared the settings that the method has
 * @param given the values that were given, by name and in their standard spelling
 */
public record Settings(List<Setting<?>> declared, Map<String, String> given) {
    public Settings {
        declared = List.copyOf(declared);
        given = Collections.unmodifiableMap(new LinkedHashMap<>(given));
    }

    /** The setting with a name as typed: in any letter case, with hyphens or underscores. */
    public Optional<Setting<?>> find(String typedName) {
        String name = typedName.trim().toLowerCase(Locale.ROOT).replace('_', '-');
        return declared.stream().filter(setting -> setting.name().equals(name)).findFirst();
    }

    /** The setting with a name as typed, or a refusal that suggests the nearest. */
    public Setting<?> named(String typedName) {
        return find(typedName).orElseThrow(() -> {
            List<String> names = declared.stream().map(Setting::name).toList();
            return names.isEmpty()
                    ? new Refusal("common.no-settings", typedName)
                    : new Refusal("common.unknown-setting", typedName, Spelling.nearest(typedName, names));
        });
    }

    /** These settings with one more value as typed. An empty value brings back the default. */
    public Settings with(String typedName, String typedValue) {
        Setting<?> setting = named(typedName);
        Map<String, String> more = new LinkedHashMap<>(given);
        if (typedValue.isBlank()) {
            more.remove(setting.name());
        } else {
            more.put(setting.name(), setting.spell(typedValue));
        }
        return new Settings(declared, more);
    }

    /** These settings with more values, each typed as {@code name=value}. */
    public Settings withAll(List<String> assignments) {
        Settings settings = this;
        for (String assignment : assignments) {
            int equals = assignment.indexOf('=');
            if (equals < 0) {
                throw new Refusal("common.not-an-assignment", assignment);
            }
            settings = settings.with(assignment.substring(0, equals), assignment.substring(equals + 1));
        }
        return settings;
    }

    /** The value given, or else the default. A setting that has neither is refused. */
    public <T> T get(Setting<T> setting) {
        return setting.meaning()
                .apply(text(setting).orElseThrow(() -> new Refusal("common.setting-missing", setting.name())));
    }

    /** A number that may have neither a value nor a default. */
    public OptionalDouble optional(Setting<Double> setting) {
        return text(setting).isPresent() ? OptionalDouble.of(get(setting)) : OptionalDouble.empty();
    }

    /** The value given, or else the default, in its standard spelling. */
    public Optional<String> text(Setting<?> setting) {
        String value = given.get(setting.name());
        return value == null ? setting.fallback() : Optional.of(value);
    }

    /** Whether a setting was given a value other than its default. */
    public boolean isChanged(Setting<?> setting) {
        return !text(setting).equals(setting.fallback());
    }
}
