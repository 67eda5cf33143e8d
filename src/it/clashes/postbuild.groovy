def log = new File(basedir, 'build.log').getText('ISO-8859-1')

assert log.contains('top.pl0: gives the class Top, which has no package')
assert log.contains('sum-test.pl0: gives the class SumTest, and so does')
assert !new File(basedir, 'target/classes/Top.class').exists()
assert !new File(basedir, 'target/test-classes/SumTest.class').exists()
assert new File(basedir, 'target/test-classes/Helper.class').isFile()
