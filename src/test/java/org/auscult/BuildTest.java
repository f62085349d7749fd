package org.auscult;

import static org.assertj.core.api.Assertions.assertThat;

import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class BuildTest {

    @Test
    void everyTestLibraryIsInTheProfileThatThePackageIsBuiltWithout() throws Exception {
        Document pom =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse("pom.xml");
        XPath path = XPathFactory.newDefaultInstance().newXPath();

        assertThat(path.evaluate("count(//profile[id='test-tools']//dependency[scope='test'])", pom))
                .isNotEqualTo("0")
                .isEqualTo(path.evaluate("count(//dependency[scope='test'])", pom));
    }
}
