package org.gaitbook.data.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * The XML parts of an xlsx workbook (ECMA-376). Elements and attributes go by their local names, so that Transitional
 * and Strict workbooks, which differ in their namespaces, are read alike.
 */
final class WorkbookParts {

    /** Is shown each element as it opens, and may read on within it. */
    interface Visitor {
        void visit(XMLStreamReader element) throws XMLStreamException;
    }

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    WorkbookParts(ZipFile zip) {
        this.zip = zip;
        Collections.list(zip.getEntries())
                .forEach(entry -> entries.put(entry.getName().replace('\\', '/').replaceFirst("^/", ""), entry));
    }

    List<String> names() {
        return List.copyOf(entries.keySet());
    }

    boolean has(String part) {
        return entries.containsKey(part);
    }

    /** Counts what the parts really expand to, as the sizes that they state may be false. */
    boolean expandsBeyond(long limit) throws IOException {
        long left = limit;
        for (ZipArchiveEntry entry : entries.values()) {
            try (InputStream part = zip.getInputStream(entry)) {
                left -= FileBytes.length(part, left);
            }
            if (left < 0) {
                return true;
            }
        }
        return false;
    }

    /** A part that is absent has no elements. */
    void read(String part, Visitor visitor) throws IOException, XMLStreamException {
        if (!has(part)) {
            return;
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (InputStream in = zip.getInputStream(entries.get(part))) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT) {
                    visitor.visit(xml);
                }
            }
        }
    }

    /** Visits the elements inside the one that has just opened, up to its end. */
    static void within(XMLStreamReader xml, Visitor visitor) throws XMLStreamException {
        String name = xml.getLocalName();
        while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals(name)) {
            if (xml.isStartElement()) {
                visitor.visit(xml);
            }
        }
    }

    /** Empty if the element has no such attribute. */
    static String attribute(XMLStreamReader element, String name) {
        return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
    }

    /** A string's runs, joined, without the phonetic guide that Japanese text carries. */
    static String string(XMLStreamReader element) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        within(element, inner -> {
            if (inner.getLocalName().equals("t")) {
                text.append(inner.getElementText());
            } else if (inner.getLocalName().equals("rPh")) {
                within(inner, guide -> {});
            }
        });
        return text.toString().replace("_x000D_", "\r");
    }
}
