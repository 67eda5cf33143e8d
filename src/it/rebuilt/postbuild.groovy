for (name in ['old', 'new']) {
    def classes = new File(basedir, "$name/target/classes")
    assert !new File(classes, 'demo').list().any { it.startsWith('Deleted') }
    new URLClassLoader([classes.toURI().toURL()] as URL[], (ClassLoader) null).withCloseable {
        assert it.loadClass('demo.App').getConstructor().newInstance().get() == 'second 1 2'
    }
}

def log = new File(basedir, 'build.log').getText('ISO-8859-1')
assert log.count('1 compiled, 1 unchanged, 1 removed') == 2
assert !log.contains('not marked as') // Maven's warning about a goal that is not thread-safe.
