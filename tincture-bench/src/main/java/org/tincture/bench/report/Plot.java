package org.tincture.bench.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** A line chart with one logarithmic axis. */
public final class Plot {
    private static final int WIDTH = 900;
    private static final int HEIGHT = 400;
    private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 15);

    /** From Okabe and Ito's palette, which stays distinct with color blindness. */
    private static final List<Color> COLORS =
            List.of(new Color(0x0072b2), new Color(0xd55e00), new Color(0x009e73), new Color(0xcc79a7));

    private final XYSeriesCollection lines = new XYSeriesCollection();
    private final JFreeChart chart;

    private Plot(String title, ValueAxis x, ValueAxis y) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        for (int i = 0; i < COLORS.size(); i++) {
            renderer.setSeriesPaint(i, COLORS.get(i));
            renderer.setSeriesStroke(i, new BasicStroke(2));
        }
        chart = new JFreeChart(title, TITLE, new XYPlot(lines, x, y, renderer), true);
        chart.setBackgroundPaint(Color.WHITE);
    }

    public static Plot logX(String title, String xLabel, String yLabel) {
        return new Plot(title, logarithmic(xLabel), new NumberAxis(yLabel));
    }

    /** For whole numbers across, and values from 1 to {@code top} upward. */
    public static Plot logY(String title, String xLabel, String yLabel, double top) {
        NumberAxis x = new NumberAxis(xLabel);
        x.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        LogAxis y = logarithmic(yLabel);
        y.setRange(1, top);
        return new Plot(title, x, y);
    }

    /** Adds a point to the line of this name, which is begun if it is new. */
    public void add(String line, double x, double y) {
        if (lines.getSeriesIndex(line) < 0) {
            lines.addSeries(new XYSeries(line));
        }
        lines.getSeries(line).add(x, y);
    }

    /** Draws the plots, two to a row, into a PNG file, and returns the Markdown that shows it on a page beside it. */
    public static String write(List<Plot> plots, Path file, String description) throws IOException {
        int columns = Math.min(2, plots.size());
        int rows = (plots.size() + columns - 1) / columns;
        int width = WIDTH / columns;
        BufferedImage image = new BufferedImage(WIDTH, rows * HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.setBackground(Color.WHITE);
        canvas.clearRect(0, 0, image.getWidth(), image.getHeight());
        for (int i = 0; i < plots.size(); i++) {
            plots.get(i).chart.draw(canvas, new Rectangle(i % columns * width, i / columns * HEIGHT, width, HEIGHT));
        }
        canvas.dispose();
        ImageIO.write(image, "png", file.toFile());
        return "![" + description + "](" + file.getFileName() + ")\n";
    }

    private static LogAxis logarithmic(String label) {
        LogAxis axis = new LogAxis(label);
        axis.setTickUnit(new NumberTickUnit(1, NumberFormat.getInstance(), 9));
        axis.setMinorTickMarksVisible(true);
        axis.setNumberFormatOverride(NumberFormat.getIntegerInstance(Locale.ROOT));
        return axis;
    }
}
