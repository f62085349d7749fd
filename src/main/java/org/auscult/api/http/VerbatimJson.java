package org.auscult.api.http;

import com.google.gson.JsonParser;
import com.google.gson.TypeAdapter;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;

/** JSON that has a format of its own, such as an analysis, and goes into an answer exactly as it is. */
@JsonAdapter(VerbatimJson.Adapter.class)
public record VerbatimJson(String text) {
    static final class Adapter extends TypeAdapter<VerbatimJson> {
        @Override
        public void write(JsonWriter out, VerbatimJson json) throws IOException {
            out.jsonValue(json.text);
        }

        @Override
        public VerbatimJson read(JsonReader in) {
            return new VerbatimJson(JsonParser.parseReader(in).toString());
        }
    }
}
