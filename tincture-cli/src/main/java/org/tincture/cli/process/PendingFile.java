package org.tincture.cli.process;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.ThreadLocalRandom;

/** A file that is written under a hidden name beside its target, and takes the target's name only when complete. */
final class PendingFile {
    private final Path target;
    private final Path draft;
    private final FileChannel channel;
    private boolean isCommitted;

    PendingFile(Path target) throws IOException {
        this.target = target;
        // Not createTempFile, whose files only their owner may read.
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        draft = target.resolveSibling(".tincture-" + ProcessHandle.current().pid() + "-" + unique + ".part");
        channel = FileChannel.open(draft, CREATE_NEW, WRITE);
        copyAccessRights();
    }

    OutputStream stream() {
        return Channels.newOutputStream(channel);
    }

    /** Puts the file in its target's place, in one step. It fails after {@link #discard()}. */
    synchronized void commit() throws IOException {
        if (Files.exists(target)) {
            // A crash must not leave an empty file where the old result was.
            channel.force(false);
        }
        channel.close();
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        isCommitted = true;
    }

    /** Puts the file beside its target, with this label before the extension, and returns its name. It replaces nothing. */
    synchronized String commitAs(String label) throws IOException {
        channel.close();
        String name = String.valueOf(target.getFileName());
        int end = name.length() - (name.endsWith(".gz") ? ".gz".length() : 0);
        int dot = name.lastIndexOf('.', end - 1) > 0 ? name.lastIndexOf('.', end - 1) : end;
        for (int copy = 1; ; copy++) {
            String part = name.substring(0, dot) + "." + label + (copy == 1 ? "" : "." + copy) + name.substring(dot);
            if (!Files.exists(target.resolveSibling(part), LinkOption.NOFOLLOW_LINKS)) {
                Files.move(draft, target.resolveSibling(part));
                return part;
            }
        }
    }

    boolean replaces(Path file) {
        return target.equals(file);
    }

    /** What has become of the target, for a user whose run fell short. */
    synchronized String fate() {
        if (isCommitted) {
            return "this result was still written to " + target.getFileName() + ", in place of any earlier file";
        }
        return target.getFileName() + (Files.exists(target) ? " was left as it was" : " was not written");
    }

    /** Removes the file unless it was committed. */
    synchronized void discard() throws IOException {
        try (channel) {
            Files.deleteIfExists(draft);
        }
    }

    private void copyAccessRights() throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view == null || !Files.exists(target)) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
        try {
            view.setPermissions(old.permissions());
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (FileSystemException notPermitted) {
            // Only root may give a file away, and some file systems have no such rights. The result still counts.
        }
    }
}
