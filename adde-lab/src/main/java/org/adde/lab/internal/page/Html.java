package org.adde.lab.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.adde.lab.internal.io.Json;
import org.adde.lab.internal.io.TextFiles;

/** Writes a page as one file of HTML that loads nothing. Text and tables need no script. */
public final class Html {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

    private final Writer out;

    private Html(Writer out) {
        this.out = out;
    }

    /** Replaces a file by the page. */
    public static void write(Path file, String title, String subtitle, List<Block.Section> sections) {
        TextFiles.replace(file, stream -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
            new Html(out).page(title, subtitle, sections);
            out.flush();
        });
    }

    /** Text as the content of an element. */
    static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    private void page(String title, String subtitle, List<Block.Section> sections) throws IOException {
        out.write("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
                <link rel="icon" href="data:,">
                """);
        element("title", title);
        out.write("<style>\n" + TextFiles.resource(Html.class, "report.css") + "</style>\n</head>\n<body>\n<header>\n");
        element("h1", title);
        element("p", subtitle);
        out.write("</header>\n<nav>");
        for (Block.Section section : sections) {
            out.write("<a href=\"#" + anchor(section) + "\">" + escape(section.title()) + "</a>");
        }
        out.write("</nav>\n<main>\n");
        blocks(sections);
        out.write("</main>\n<script>" + TextFiles.resource(Html.class, ECHARTS) + "</script>\n");
        for (String script : List.of("scatter.js", "report.js")) {
            out.write("<script>\n" + TextFiles.resource(Html.class, script) + "</script>\n");
        }
        out.write("</body>\n</html>\n");
    }

    private void blocks(List<? extends Block> blocks) throws IOException {
        for (Block block : blocks) {
            if (block instanceof Block.Section section) {
                out.write("<section id=\"" + anchor(section) + "\">\n");
                element("h2", section.title());
                blocks(section.parts());
                out.write("</section>\n");
            } else if (block instanceof Block.Fold fold) {
                out.write(fold.open() ? "<details open>\n" : "<details>\n");
                element("summary", fold.title());
                blocks(fold.parts());
                out.write("</details>\n");
            } else if (block instanceof Block.Headline headline) {
                out.write("<p class=\"headline\">" + escape(headline.text()) + "</p>\n");
            } else if (block instanceof Block.Paragraph paragraph) {
                element("p", paragraph.text());
            } else if (block instanceof Block.Verbatim verbatim) {
                element("pre", verbatim.text());
            } else if (block instanceof Block.Charts charts) {
                charts(charts.charts());
            } else if (block instanceof Table table) {
                table(table);
            }
        }
    }

    private void charts(List<? extends Figure> charts) throws IOException {
        out.write("<div class=\"charts\">\n");
        for (Figure chart : charts) {
            if (!chart.blank()) {
                // With no "<" in it, the data cannot end its element.
                String data = Json.line(chart).replace("<", "\\u003c");
                out.write("<figure><script type=\"application/json\">" + data + "</script></figure>\n");
            }
        }
        out.write("</div>\n");
    }

    private void table(Table table) throws IOException {
        List<String> alignment = IntStream.range(0, table.columns().size())
                .mapToObj(column -> table.isNumeric(column) ? " class=\"n\"" : "")
                .toList();
        out.write("<div class=\"table\" tabindex=\"0\"><table id=\"table-" + table.name() + "\">\n");
        element("caption", table.title());
        out.write("<thead>");
        row("th", table.header(), alignment);
        out.write("</thead>\n<tbody>\n");
        for (List<Value> row : table.rows()) {
            row("td", row, alignment);
        }
        out.write("</tbody>\n</table></div>\n<p class=\"note\">" + escape(table.note()) + "</p>\n");
    }

    private void row(String tag, List<Value> values, List<String> alignment) throws IOException {
        out.write("<tr>");
        for (int column = 0; column < values.size(); column++) {
            Value value = values.get(column);
            String content = value.gauge() ? gauge(value) : escape(value.text());
            String text = value.strong() ? "<b>" + content + "</b>" : content;
            out.write("<" + tag + alignment.get(column) + ">" + text + "</" + tag + ">");
        }
        out.write("</tr>\n");
    }

    private static String gauge(Value share) {
        String percent = escape(share.text());
        return "<span class=\"gauge\" role=\"img\" title=\"" + percent + "\"><i style=\"left: " + percent
                + "\"></i></span>";
    }

    private void element(String tag, String text) throws IOException {
        out.write("<" + tag + ">" + escape(text) + "</" + tag + ">\n");
    }

    private static String anchor(Block.Section section) {
        return section.title().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    }
}
