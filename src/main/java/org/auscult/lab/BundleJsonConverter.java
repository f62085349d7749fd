package org.auscult.lab;

import com.google.gson.JsonElement;
import org.auscult.base.JsonConverter;
import org.auscult.learn.Json;

/** Stores settings and scores in the JSON that a model bundle has for them, which leaves nulls out. */
public abstract class BundleJsonConverter<T> extends JsonConverter<T> {

    @Override
    protected String write(T value) {
        return Json.write(value);
    }

    @Override
    protected T read(JsonElement json) {
        return Json.read(json, type());
    }
}
