package org.auscult.corpus.annotation;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Place;
import org.auscult.corpus.text.TextFile;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An XML element with its line number, for error messages. */
record XmlElement(
        Place place, String name, Map<String, String> attributes, StringBuilder text, List<XmlElement> children) {

    /** Sonic Visualiser writes one that defines nothing. Any other could define entities, and is refused. */
    private static final Pattern EMPTY_DOCTYPE = Pattern.compile("<!DOCTYPE [-\\w]+ *>");

    static boolean hasRoot(TextFile file, String name) {
        return file.text().stripLeading().startsWith("<")
                && Pattern.compile("<" + name + "[\\s>]").matcher(file.text()).find();
    }

    static XmlElement parse(TextFile file) throws MalformedFileException {
        String xml = EMPTY_DOCTYPE.matcher(file.text().stripLeading()).replaceFirst("");
        TreeBuilder builder = new TreeBuilder(file.place());
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.newSAXParser().parse(new InputSource(new StringReader(xml)), builder);
        } catch (SAXException | IOException e) {
            long line = e instanceof SAXParseException at ? Math.max(1, at.getLineNumber()) : 1;
            throw file.place().at("line", line).fault("this is not valid XML, or it has a document type definition");
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("The JDK's XML parser lacks a standard feature", e);
        }
        return builder.open.getFirst().children.getFirst();
    }

    /** Empty if it is missing. */
    String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    /** The elements at the end of a path of names from here. */
    List<XmlElement> all(String... path) {
        List<XmlElement> found = List.of(this);
        for (String step : path) {
            found = found.stream()
                    .flatMap(element -> element.children.stream())
                    .filter(child -> child.name.equals(step))
                    .toList();
        }
        return found;
    }

    private static final class TreeBuilder extends DefaultHandler {

        private final Place file;
        private final Deque<XmlElement> open = new ArrayDeque<>();
        private @Nullable Locator locator;

        TreeBuilder(Place file) {
            this.file = file;
            open.push(new XmlElement(file, "", Map.of(), new StringBuilder(), new ArrayList<>()));
        }

        @Override
        public void setDocumentLocator(Locator locator) {
            this.locator = locator;
        }

        @Override
        public void startElement(String uri, String localName, String name, Attributes attributes) {
            Map<String, String> values = new HashMap<>();
            for (int index = 0; index < attributes.getLength(); index++) {
                values.put(
                        attributes.getQName(index), attributes.getValue(index).strip());
            }
            Place place = locator == null ? file : file.at("line", locator.getLineNumber());
            XmlElement element = new XmlElement(place, name, values, new StringBuilder(), new ArrayList<>());
            open.getFirst().children.add(element);
            open.push(element);
        }

        @Override
        public void characters(char[] letters, int start, int length) {
            open.getFirst().text.append(letters, start, length);
        }

        @Override
        public void endElement(String uri, String localName, String name) {
            open.pop();
        }
    }
}
