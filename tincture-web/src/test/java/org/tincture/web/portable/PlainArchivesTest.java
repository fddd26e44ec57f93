package org.tincture.web.portable;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.tincture.io.internal.platform.Archives;
import org.tincture.io.internal.platform.Platform;

class PlainArchivesTest {
    private static final Archives OWN = new PlainArchives();
    private static final byte[] TEXT = new Random(1)
            .ints(20_000)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(","))
            .getBytes(UTF_8);

    private static List<String> contents(Archives archives, byte[] zip) throws IOException {
        List<String> files = new ArrayList<>();
        for (Archives.Entry entry : archives.unzip(zip)) {
            files.add(new String(entry.name(), UTF_8) + " " + entry.crc() + " "
                    + Arrays.hashCode(entry.open().readAllBytes()));
        }
        return files;
    }

    private static byte[] packedBy(Archives archives) throws IOException {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try (Archives.Packer packer = archives.zip(zip)) {
            packer.start("a/Zoë.xml").write(TEXT);
            packer.start("empty");
        }
        return zip.toByteArray();
    }

    @Test
    void eachPlatformReadsWhatTheOtherPacks() throws IOException {
        assertThat(contents(OWN, packedBy(Platform.archives())))
                .hasSize(2)
                .isEqualTo(contents(Platform.archives(), packedBy(OWN)));
    }

    @Test
    void zip64AndNamesInAnExtraFieldAreRead() throws IOException {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(zip)) {
            out.setUseZip64(Zip64Mode.Always);
            out.setEncoding("IBM437");
            out.setCreateUnicodeExtraFields(ZipArchiveOutputStream.UnicodeExtraFieldPolicy.ALWAYS);
            out.setComment("a comment");
            for (String name : List.of("Zoë", "b")) {
                out.putArchiveEntry(new ZipArchiveEntry(name));
                out.write(TEXT);
                out.closeArchiveEntry();
            }
        }

        assertThat(contents(OWN, zip.toByteArray()))
                .hasSize(2)
                .isEqualTo(contents(Platform.archives(), zip.toByteArray()));
    }

    @Test
    void aMemberOfGzipEndsJustBeforeWhatFollowsAndIsChecked() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(TEXT);
        }
        packed.write('!');
        byte[] bytes = packed.toByteArray();
        InputStream in = new ByteArrayInputStream(bytes);

        assertThat(OWN.gunzipMember(in).readAllBytes()).isEqualTo(TEXT);
        assertThat(in.readAllBytes()).containsExactly('!');
        for (int at : new int[] {0, 500, bytes.length - 8, bytes.length - 3}) {
            byte[] flipped = bytes.clone();
            flipped[at] ^= 1;
            for (byte[] damaged : List.of(flipped, Arrays.copyOf(bytes, at))) {
                assertThatThrownBy(() -> OWN.gunzipMember(new ByteArrayInputStream(damaged))
                                .readAllBytes())
                        .isInstanceOf(IOException.class);
            }
        }
    }

    @Test
    void aPngHasItsPixels() throws IOException {
        BufferedImage image =
                ImageIO.read(new ByteArrayInputStream(Png.of(1, 2, new byte[] {-1, 2, 3, 9, 4, 5, -2, 9})));

        assertThat(image.getRGB(0, 0, 1, 2, null, 0, 1)).containsExactly(0xffff0203, 0xff0405fe);
    }
}
