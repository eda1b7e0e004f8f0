package dev.penstock.cli.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** The files of a result, in a hidden folder until all are written. Several threads may write at once. */
public final class Draft {
    private final Path folder;
    private final boolean durable;

    /** What goes into a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** {@code durable} files reach the disk before they are closed. */
    Draft(Path folder, boolean durable) {
        this.folder = folder;
        this.durable = durable;
    }

    public void write(String name, String text) throws IOException {
        write(name, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** The stream is not buffered, and the content must leave it open. */
    public void write(String name, Content content) throws IOException {
        // Listed first, so that what a killed run leaves behind is known to be ours.
        Manifest.add(folder, name);
        try (FileChannel file =
                FileChannel.open(folder.resolve(name), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            content.writeTo(Channels.newOutputStream(file));
            if (durable) {
                file.force(false);
            }
        }
    }
}
