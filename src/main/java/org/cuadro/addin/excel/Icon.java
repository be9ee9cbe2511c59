package org.cuadro.addin.excel;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;

/** The add-in's icon: a small table in the colours of a sheet, drawn on a grid of 16 by 16. */
final class Icon {
    static final List<Integer> SIZES = List.of(16, 32, 64, 80);

    private static final int GRID = 16;
    private static final int RULE = 0x1F3864;
    private static final int INPUT = 0xFFE699;
    private static final int CALCULATION = 0xFFFFFF;
    private static final int RESULT = 0x9DC3E6;

    private Icon() {}

    static String file(int size) {
        return "icon-" + size + ".png";
    }

    static byte[] png(int size) {
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < size; y++) {
            for (int x = 0; x < size; x++) {
                image.setRGB(x, y, colour(x * GRID / size, y * GRID / size));
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static int colour(int x, int y) {
        if (y < 4 || y % 4 == 3 || x % 5 == 0) {
            return RULE;
        }
        if (x < 5) {
            return INPUT;
        }
        return x > 10 && y > 11 ? RESULT : CALCULATION;
    }
}
