package org.cuadro.workbook;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;

/**
 * Steps through XML as spreadsheets write it, and tells where each tag is, so that a value can be replaced and all else
 * left as it was. It knows no document type, comment or namespace prefix: at anything unusual it gives up.
 */
final class PlainXml {
    private static final int DEEPEST = 100;
    private static final int LONGEST_TEXT = 100_000;
    private static final String CDATA = "<![CDATA[";

    /** The file is left to POI, which reads or refuses it. */
    static final class Unusual extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unusual() {
            super(null, null, false, false);
        }
    }

    private final String xml;
    private final Deque<String> open = new ArrayDeque<>();
    private String name = "";
    private int start;
    private int end;
    private boolean empty;

    PlainXml(String xml) {
        this.xml = xml;
        if (xml.startsWith("<?xml ")) {
            end = after("?>", 0);
            String declaration = xml.substring(0, end).toLowerCase(Locale.ROOT);
            require(!declaration.contains("encoding") || declaration.contains("utf-8"));
        }
    }

    static void require(boolean usual) {
        if (!usual) {
            throw new Unusual();
        }
    }

    /** Moves to the next child of the element that is open at this depth, the root's being 1, or else past its end. */
    boolean nextChild(int depth) {
        while (!empty || open.size() > depth) {
            if (empty) {
                open.pop();
                empty = false;
            }
            start = xml.indexOf('<', end);
            require(start >= 0 && start + 2 < xml.length());
            if (xml.charAt(start + 1) == '/') {
                end = after(">", start);
                require(!open.isEmpty()
                        && end - start - 3 == open.element().length()
                        && xml.startsWith(open.pop(), start + 2));
                if (open.size() < depth) {
                    return false;
                }
            } else if (xml.startsWith(CDATA, start)) {
                end = after("]]>", start);
            } else {
                readTag();
                if (open.size() == depth + 1) {
                    return true;
                }
            }
        }
        open.pop();
        empty = false;
        return false;
    }

    private void readTag() {
        int at = start + 1;
        require(Character.isLetter(xml.charAt(at)) && open.size() < DEEPEST);
        end = after(">", at);
        while (xml.charAt(at) > ' ' && xml.charAt(at) != '/' && xml.charAt(at) != '>') {
            at++;
        }
        name = xml.substring(start + 1, at);
        for (int quote = at; quote < end; quote++) {
            char sign = xml.charAt(quote);
            require(sign != '\'');
            if (sign == '"') {
                quote = after("\"", quote + 1) - 1;
                end = quote < end ? end : after(">", quote);
            }
        }
        empty = xml.charAt(end - 2) == '/';
        open.push(name);
    }

    private int after(String text, int from) {
        int at = xml.indexOf(text, from);
        require(at >= 0);
        return at + text.length();
    }

    /** Moves to the root, which must have this name. */
    PlainXml root(String expected) {
        require(nextChild(0) && name.equals(expected));
        return this;
    }

    String name() {
        return name;
    }

    /** Where the last tag that was read starts. */
    int start() {
        return start;
    }

    /** Where it ends. */
    int end() {
        return end;
    }

    /** An attribute of the tag just opened; an empty text if it has none such. */
    String attribute(String wanted) {
        for (int at = start + 1 + name.length(); ; ) {
            while (xml.charAt(at) <= ' ') {
                at++;
            }
            if (at >= end - 2) {
                return "";
            }
            int value = after("\"", at);
            int next = after("\"", value);
            require(next < end && xml.charAt(value - 2) == '=' && xml.charAt(value - 3) > ' ');
            if (value - 2 - at == wanted.length() && xml.startsWith(wanted, at)) {
                return decoded(xml.substring(value, next - 1));
            }
            at = next;
        }
    }

    boolean flag(String attribute) {
        String value = attribute(attribute);
        return value.equals("1") || value.equals("true");
    }

    /** The text of the element just opened, which must have no children. It moves past the element's end. */
    String text() {
        String text = "";
        for (int from = end; !empty; ) {
            int to = after("<", from) - 1;
            text = text.concat(decoded(xml.substring(from, to)));
            if (!xml.startsWith(CDATA, to)) {
                break;
            }
            from = after("]]>", to);
            text = text.concat(xml.substring(to + CDATA.length(), from - "]]>".length()));
            require(text.length() < LONGEST_TEXT);
        }
        require(text.length() < LONGEST_TEXT && !nextChild(open.size()) && text.indexOf('\r') < 0);
        return text;
    }

    private static String decoded(String raw) {
        int at = raw.indexOf('&');
        if (at < 0) {
            return raw;
        }
        StringBuilder text = new StringBuilder(raw.length());
        int from = 0;
        for (; at >= 0; at = raw.indexOf('&', from)) {
            int semicolon = raw.indexOf(';', at);
            require(semicolon > 0);
            String entity = raw.substring(at + 1, semicolon);
            text.append(raw, from, at)
                    .appendCodePoint(
                            switch (entity) {
                                case "quot" -> '"';
                                case "lt" -> '<';
                                case "gt" -> '>';
                                case "amp" -> '&';
                                case "apos" -> '\'';
                                default -> {
                                    require(entity.startsWith("#"));
                                    yield entity.startsWith("#x")
                                            ? Integer.parseInt(entity.substring(2), 16)
                                            : Integer.parseInt(entity.substring(1));
                                }
                            });
            from = semicolon + 1;
        }
        return text.append(raw, from, raw.length()).toString();
    }

    static String encoded(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
