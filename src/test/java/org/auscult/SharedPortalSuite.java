package org.auscult;

import org.auscult.system.OnSharedPortal;
import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.IncludeTags;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** The tests that share a portal, in the same order on every machine. They run beside the other suites. */
@Suite(failIfNoTests = false)
@SelectPackages("org.auscult")
@IncludeClassNamePatterns(".*IT")
@IncludeTags(OnSharedPortal.TAG)
@ConfigurationParameter(
        key = "junit.jupiter.testclass.order.default",
        value = "org.junit.jupiter.api.ClassOrderer$ClassName")
class SharedPortalSuite {}
