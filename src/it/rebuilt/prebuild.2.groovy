new File(basedir, 'src/pl0/demo/edited.pl0').text = 'write(2).'

assert new File(basedir, 'old/target/classes/demo/Deleted.class').isFile()
assert new File(basedir, 'src/pl0/demo/deleted.pl0').delete()

// This makes the Java compiler plugin clear away its classes and compile again.
def app = new File(basedir, 'src/java/demo/App.java')
app.text = app.text.replace('first', 'second')
return true
