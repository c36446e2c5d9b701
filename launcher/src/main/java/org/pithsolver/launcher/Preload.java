package org.pithsolver.launcher;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Readies, on a spare core, the parts of the JDK that reading the bundles' component descriptions will need. */
final class Preload implements Runnable {
    private final Runnable first;

    /** Runs {@code first}, and then preloads. */
    Preload(Runnable first) {
        this.first = first;
    }

    @Override
    public void run() {
        first.run();
        if (Runtime.getRuntime().availableProcessors() == 1) {
            return;
        }
        // Opening a bundle's entry looks up the local time zone and the table of content types.
        new ZipEntry("component.xml").setTime(System.currentTimeMillis());
        URLConnection.guessContentTypeFromName("component.xml");
        try {
            SAXParserFactory factory = SAXParserFactory.newInstance();
            factory.setNamespaceAware(true);
            byte[] sample = "<?xml version='1.0'?><a xmlns='b' c='d'/>".getBytes(StandardCharsets.UTF_8);
            factory.newSAXParser().parse(new ByteArrayInputStream(sample), new DefaultHandler());
        } catch (ParserConfigurationException | SAXException | IOException e) {
            System.getLogger(Preload.class.getName()).log(System.Logger.Level.WARNING, "the XML parser fails", e);
        }
    }
}
