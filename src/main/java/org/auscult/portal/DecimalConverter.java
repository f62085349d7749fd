package org.auscult.portal;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.Converter;
import jakarta.faces.convert.ConverterException;
import jakarta.faces.convert.FacesConverter;
import org.auscult.corpus.text.Numbers;
import org.jspecify.annotations.Nullable;

/** A number that may be empty, with a point or a comma as its decimal mark. */
@FacesConverter("decimal")
public class DecimalConverter implements Converter<Double> {

    @Override
    public @Nullable Double getAsObject(FacesContext context, UIComponent component, @Nullable String text) {
        return text == null || text.isBlank()
                ? null
                : Numbers.parse(text.strip()).orElseThrow(ConverterException::new);
    }

    @Override
    public String getAsString(FacesContext context, UIComponent component, @Nullable Double number) {
        return number == null ? "" : Numbers.plain(number);
    }
}
