package org.auscult.container;

import static org.assertj.core.api.Assertions.assertThat;

import org.auscult.cli.server.Database;
import org.auscult.cli.server.PayaraOptions;
import org.jboss.arquillian.container.spi.client.protocol.ProtocolDescription;
import org.jboss.arquillian.container.spi.event.SetupContainers;
import org.jboss.arquillian.container.test.impl.domain.ProtocolRegistry;
import org.jboss.arquillian.core.api.annotation.Observes;
import org.jboss.arquillian.core.spi.LoadableExtension;
import org.jboss.arquillian.test.spi.event.suite.AfterSuite;

/** Runs PostgreSQL for as long as Arquillian runs. */
public class ContainerExtension implements LoadableExtension {

    private Database database;

    @Override
    public void register(ExtensionBuilder builder) {
        builder.observer(ContainerExtension.class);
    }

    public void start(@Observes(precedence = 100) SetupContainers event, ProtocolRegistry protocols) throws Exception {
        assertThat(protocols.getProtocol(ProtocolDescription.DEFAULT).getProtocolConfiguration())
                .as("where Arquillian sends its requests")
                .containsEntry("host", PayaraOptions.HOST);
        database = Container.prepare();
    }

    public void stop(@Observes(precedence = -100) AfterSuite event) {
        database.close();
    }
}
