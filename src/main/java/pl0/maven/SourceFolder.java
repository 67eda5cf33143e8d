package pl0.maven;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the programs under a folder. The patterns are Maven's usual ones, with {@code **}, {@code *} and {@code ?}. */
record SourceFolder(Path root, List<String> includes, List<String> excludes) {
    private static final Pattern PIECE = Pattern.compile("\\*\\*/|\\*\\*|.", Pattern.DOTALL);

    /** The programs in the order of their names. A missing folder has none. */
    List<SourceFile> files() throws IOException, Failure {
        if (!Files.exists(root)) {
            return List.of();
        }
        if (!Files.isDirectory(root)) {
            throw new Failure(Message.NOT_A_DIRECTORY.with(Message.whole(root)));
        }
        List<Pattern> included = compile(includes);
        List<Pattern> excluded = compile(excludes);
        try (Stream<Path> paths = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
            return paths.filter(path -> !Files.isDirectory(path))
                    .map(path -> new SourceFile(
                            path, root.relativize(path).toString().replace(File.separatorChar, '/')))
                    .filter(file -> !isHidden(file.name()) && !matches(excluded, file.name()))
                    .filter(file -> included.isEmpty() ? isProgram(file.name()) : matches(included, file.name()))
                    .sorted(Comparator.comparing(SourceFile::name))
                    .toList();
        } catch (UncheckedIOException unreadable) {
            throw unreadable.getCause();
        }
    }

    /** Hidden files are editors' locks and the "._" companions that macOS puts in archives. */
    private static boolean isHidden(String name) {
        return name.startsWith(".") || name.contains("/.");
    }

    private static boolean isProgram(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".pl0");
    }

    private static boolean matches(List<Pattern> patterns, String name) {
        return patterns.stream().anyMatch(pattern -> pattern.matcher(name).matches());
    }

    /** Maven passes an empty element as null. */
    private static List<Pattern> compile(List<String> patterns) {
        return patterns.stream()
                .filter(pattern -> pattern != null && !pattern.isBlank())
                .map(pattern -> toRegex(pattern.strip().replace('\\', '/')))
                .toList();
    }

    /** The JDK's globs would not do: there, a leading {@code **} and a slash need at least one folder. */
    private static Pattern toRegex(String pattern) {
        StringBuilder regex = new StringBuilder();
        PIECE.matcher(pattern.endsWith("/") ? pattern + "**" : pattern)
                .results()
                .forEach(piece -> regex.append(
                        switch (piece.group()) {
                            case "**/" -> "(?:.*/)?";
                            case "**" -> ".*";
                            case "*" -> "[^/]*";
                            case "?" -> "[^/]";
                            default -> Pattern.quote(piece.group());
                        }));
        return Pattern.compile(regex.toString(), Pattern.DOTALL);
    }
}
