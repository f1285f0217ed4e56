package org.gaitbook.report.render;

import java.io.InputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.xhtmlrenderer.pdf.ITextOutputDevice;
import org.xhtmlrenderer.pdf.ITextRenderer;
import org.xhtmlrenderer.pdf.ITextUserAgent;
import org.xhtmlrenderer.resource.ImageResource;

/** Lets a PDF use pictures embedded in the page, and nothing from a file or the network. */
final class PdfResources extends ITextUserAgent {

    private static final String DEFAULT_STYLES = "/resources/css/XhtmlNamespaceHandler.css";

    private final Consumer<String> refused;

    PdfResources(ITextOutputDevice device, Consumer<String> refused) {
        super(device, ITextRenderer.DEFAULT_DOTS_PER_PIXEL);
        this.refused = refused;
    }

    @Override
    public ImageResource getImageResource(String address) {
        if (address.startsWith("data:image/png;base64,") || address.startsWith("data:image/jpeg;base64,")) {
            return super.getImageResource(address);
        }
        refused.accept(address);
        return new ImageResource(address, null);
    }

    @Override
    protected @Nullable InputStream resolveAndOpenStream(@Nullable String address) {
        if (String.valueOf(ITextRenderer.class.getResource(DEFAULT_STYLES)).equals(address)) {
            return ITextRenderer.class.getResourceAsStream(DEFAULT_STYLES);
        }
        refused.accept(String.valueOf(address));
        return InputStream.nullInputStream();
    }
}
