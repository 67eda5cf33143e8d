def log = new File(basedir, 'build.log').getText('ISO-8859-1')
def logged = { log.contains(it) }

assert ['typo.pl0:[3,3] ', ' 3 |   cuont := 1', 'broken.pl0:[1,10] ', 'warns.pl0:[1,5] '].every(logged)
assert !['draft.pl0:', 'wide.pl0:'].any(logged)
assert new File(basedir, 'target/classes/Wide.class').isFile()

assert ['User property: pl0.int', 'The bits of an integer'].every(logged)

assert logged('Included: org.ow2.asm:asm:')
assert !['org.eclipse.elk', 'picocli', 'com.google.code.gson'].any(logged)
