package org.auscult;

import org.auscult.system.OnSharedPortal;
import org.junit.platform.suite.api.ExcludeTags;
import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** The tests that start servers of their own. A start keeps only one core busy. */
@Suite(failIfNoTests = false)
@SelectPackages("org.auscult")
@IncludeClassNamePatterns(".*IT")
@ExcludeTags({OnSharedPortal.TAG, "slow"})
class OwnServersSuite {}
