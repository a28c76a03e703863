package org.outfall.ui.settings;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.outfall.core.input.InputRefusedException;

/** Redraws a picture in plain RGB, which an archival PDF accepts whatever the file was. */
final class Logo {
    private static final int HEIGHT = 200;
    private static final int WIDEST = 6 * HEIGHT;
    private static final long MOST_PIXELS = 25_000_000;

    private Logo() {}

    static byte[] png(byte[] file) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
                throw new IOException("too large");
            }
            BufferedImage given = reader.read(0);
            double scale = Math.min((double) HEIGHT / given.getHeight(), (double) WIDEST / given.getWidth());
            int width = (int) Math.ceil(scale * given.getWidth());
            int height = (int) Math.ceil(scale * given.getHeight());
            BufferedImage drawn = new BufferedImage(width, HEIGHT, BufferedImage.TYPE_INT_RGB);
            Graphics2D pen = drawn.createGraphics();
            pen.setBackground(Color.WHITE);
            pen.clearRect(0, 0, width, HEIGHT);
            pen.drawImage(
                    given.getScaledInstance(width, height, Image.SCALE_AREA_AVERAGING), 0, (HEIGHT - height) / 2, null);
            pen.dispose();
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            ImageIO.write(drawn, "png", png);
            return png.toByteArray();
        } catch (IOException | RuntimeException e) {
            throw InputRefusedException.at(
                    "logo", "Logo", "This cannot be read as a picture. Give a PNG or JPEG of at most 25 megapixels.");
        }
    }
}
