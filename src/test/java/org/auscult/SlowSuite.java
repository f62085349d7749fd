package org.auscult;

import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.IncludeTags;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** The slow tests: crashes, a full disk, two nodes and single sign-on. */
@Suite(failIfNoTests = false)
@SelectPackages("org.auscult")
@IncludeClassNamePatterns(".*IT")
@IncludeTags("slow")
class SlowSuite {}
