package org.auscult.clinic.patient;

import com.google.gson.JsonElement;
import java.io.Serializable;
import java.util.List;
import java.util.regex.Pattern;
import org.auscult.base.JsonCodec;
import org.auscult.base.JsonConverter;
import org.auscult.base.RefusedException;
import org.auscult.base.Text;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** How a patient is reached. What is not known is empty. No report, dataset or notification holds it. */
public record Contact(String phone, String guardian) implements Serializable {

    public static final Contact NONE = new Contact("", "");

    private static final Pattern PHONE = Pattern.compile("(?=(?:\\P{Nd}*\\p{Nd}){4})\\+?[\\p{Nd} ()./-]+");

    /** Tidies and checks what was typed or sent. */
    public static Contact of(@Nullable String phone, @Nullable String guardian) {
        String number = Text.optional(Text.identifier(phone), "phone number", 40);
        if (!number.isEmpty() && !PHONE.matcher(number).matches()) {
            throw RefusedException.invalid(
                    "A phone number has four digits or more, and besides them only + ( ) . / - and spaces.");
        }
        return new Contact(number, Text.optional(guardian, "guardian's name", 200));
    }

    @Immutable
    public static class ListConverter extends JsonConverter<List<Contact>> {
        @Override
        protected List<Contact> read(JsonElement json) {
            return List.of(JsonCodec.GSON.fromJson(json, Contact[].class));
        }
    }
}
