package org.auscult.corpus.text;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A JSON value with its location in the file, for error messages. */
public final class JsonNode {

    private static final Pattern LINE = Pattern.compile("at line (\\d+)");

    private final Place place;
    private final JsonElement value;

    private JsonNode(Place place, JsonElement value) {
        this.place = place;
        this.value = value;
    }

    public static JsonNode parse(TextFile file) throws MalformedFileException {
        try {
            return new JsonNode(file.place(), JsonParser.parseString(file.text()));
        } catch (JsonParseException e) {
            Matcher line = LINE.matcher(String.valueOf(e.getMessage()));
            Place place = line.find() ? file.place().at("line", Long.parseLong(line.group(1))) : file.place();
            throw place.fault("this is not valid JSON");
        }
    }

    public Place place() {
        return place;
    }

    public Optional<JsonNode> member(String key) throws MalformedFileException {
        if (!(value instanceof JsonObject object)) {
            throw place.fault("expected an object in { }");
        }
        return Optional.ofNullable(object.get(key))
                .filter(member -> !member.isJsonNull())
                .map(member -> new JsonNode(place, member));
    }

    /** A member's string, number or boolean as text; empty if it is missing or null. */
    public String text(String key) throws MalformedFileException {
        Optional<JsonNode> member = member(key);
        if (member.isEmpty()) {
            return "";
        }
        if (!(member.get().value instanceof JsonPrimitive primitive)) {
            throw place.fault("\"" + key + "\" must be a single value");
        }
        return Words.trim(primitive.getAsString());
    }

    /** A member's text, or the texts in it if it is a list; none if it is missing or null. */
    public List<String> texts(String key) throws MalformedFileException {
        List<String> texts = new ArrayList<>();
        for (JsonNode member : member(key).stream().toList()) {
            for (JsonNode item : member.isList() ? member.items("entry") : List.of(member)) {
                if (!(item.value instanceof JsonPrimitive primitive)) {
                    throw place.fault("\"" + key + "\" must be a text or a list of texts");
                }
                texts.add(primitive.getAsString());
            }
        }
        return texts;
    }

    public boolean isList() {
        return value.isJsonArray();
    }

    /** None if this is not an object. */
    public Set<String> keys() {
        return value instanceof JsonObject object ? Collections.unmodifiableSet(object.keySet()) : Set.of();
    }

    /** The elements of a member that is an array; none if it is missing or null. */
    public List<JsonNode> itemsOf(String key, String item) throws MalformedFileException {
        Optional<JsonNode> member = member(key);
        return member.isEmpty() ? List.of() : member.get().items(item);
    }

    /** The elements of this array, each called {@code item} and a number in messages. */
    public List<JsonNode> items(String item) throws MalformedFileException {
        if (!(value instanceof JsonArray array)) {
            throw place.fault("expected a list in [ ] with each " + item);
        }
        return IntStream.range(0, array.size())
                .mapToObj(index -> new JsonNode(place.at(item, index + 1L), array.get(index)))
                .toList();
    }
}
