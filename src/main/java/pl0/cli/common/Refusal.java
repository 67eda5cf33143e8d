package pl0.cli.common;

import java.io.File;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import pl0.compiler.SourceReader;
import pl0.compiler.store.Spared;
import pl0.source.Language;
import pl0.source.Phrase;

/** Wrong usage, or a file that cannot be read or written: one line for the user, and {@link ExitCode#USAGE}. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Phrase phrase;

    public Refusal(Phrase phrase) {
        super(phrase.in(Language.EN));
        this.phrase = phrase;
    }

    public static Refusal cannotRead(String path, Phrase reason) {
        return new Refusal(Message.CANNOT_READ.with(Message.whole(path), reason));
    }

    public static Refusal cannotWrite(String path, Phrase reason) {
        return new Refusal(Message.CANNOT_WRITE.with(Message.whole(path), reason));
    }

    /** Why a file operation failed. Java's message for the common causes is only the path. */
    public static Phrase reason(Throwable failure) {
        if (failure instanceof SourceReader.NotASource refused) {
            return refused.reason();
        } else if (failure instanceof Spared spared) {
            return spared.reason();
        } else if (failure instanceof NoSuchFileException) {
            return Message.NO_SUCH_FILE;
        } else if (failure instanceof AccessDeniedException) {
            // Windows does not replace a file that is open, such as a table in Excel, and says only "access denied".
            return File.separatorChar == '\\' ? Message.DENIED_OR_OPEN : Message.PERMISSION_DENIED;
        } else if (failure instanceof FileAlreadyExistsException) {
            return Message.NOT_A_DIRECTORY;
        } else if (failure instanceof InvalidPathException invalid) {
            // On Windows, Java expands a wildcard as it starts, and leaves one that matches nothing as it is.
            return invalid.getInput().contains("*") ? Message.NO_SUCH_FILE : Message.INVALID_PATH;
        } else if (failure instanceof FileSystemException system && system.getReason() != null) {
            return systemReason(system.getReason());
        }
        return systemReason(String.valueOf(failure.getMessage()));
    }

    /** Java has no exception types for these causes, only the operating system's words. */
    private static Phrase systemReason(String words) {
        return switch (words) {
            case "Not a directory" -> Message.FILE_IN_PATH;
            case "Read-only file system" -> Message.READ_ONLY;
            case "No space left on device" -> Message.DISK_FULL;
            default -> Message.whole(words);
        };
    }

    public Phrase phrase() {
        return phrase;
    }
}
