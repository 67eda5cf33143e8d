package pl0.bench;

/**
 * What a process took. Without GNU time, all but {@code seconds} are NaN.
 *
 * @param seconds from its start to its end; with {@code --cpu}, the same as {@code cpuSeconds}
 * @param cpuSeconds user and system time of all its threads
 * @param megabytes its peak resident memory
 */
record Cost(double seconds, double cpuSeconds, double megabytes) {
    /** Other work on the machine only ever adds time, so the least is nearest to the truth. */
    Cost best(Cost other) {
        return new Cost(
                Math.min(seconds, other.seconds),
                Math.min(cpuSeconds, other.cpuSeconds),
                Math.min(megabytes, other.megabytes));
    }
}
