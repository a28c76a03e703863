package org.outfall.core.report;

import com.openhtmltopdf.css.style.CssContext;
import com.openhtmltopdf.extend.OutputDevice;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.RenderingContext;
import com.openhtmltopdf.svgsupport.BatikSVGDrawer;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import org.apache.batik.anim.dom.SVGDOMImplementation;
import org.apache.batik.transcoder.SVGAbstractTranscoder;
import org.apache.batik.transcoder.TranscoderException;
import org.apache.batik.transcoder.TranscoderInput;
import org.apache.batik.transcoder.TranscoderOutput;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/**
 * Draws SVG without letting Batik refer to the PDF. Batik's context has a finalizer, so all that it refers to outlives
 * a collection; through the library's own drawer that is the whole report.
 */
final class SvgDrawer extends BatikSVGDrawer {

    @Override
    public SVGImage buildSVGImage(
            Element svg, Box box, CssContext css, double cssWidth, double cssHeight, double dotsPerPixel) {
        SVGImage sized = super.buildSVGImage(svg, box, css, cssWidth, cssHeight, dotsPerPixel);
        return new SVGImage() {
            @Override
            public int getIntrinsicWidth() {
                return sized.getIntrinsicWidth();
            }

            @Override
            public int getIntrinsicHeight() {
                return sized.getIntrinsicHeight();
            }

            @Override
            public void drawSVG(OutputDevice device, RenderingContext context, double x, double y) {
                Rectangle area = box.getContentAreaEdge(box.getAbsX(), box.getAbsY(), context);
                float width = (float) (area.width / dotsPerPixel);
                float height = (float) (area.height / dotsPerPixel);
                device.drawWithGraphics((float) x, (float) y, width, height, new Picture(svg, width, height)::paint);
            }
        };
    }

    private static final class Picture extends SVGAbstractTranscoder {

        Picture(Element svg, float width, float height) {
            addTranscodingHint(KEY_WIDTH, width);
            addTranscodingHint(KEY_HEIGHT, height);
            addTranscodingHint(KEY_ALLOW_EXTERNAL_RESOURCES, false);
            Document copy = SVGDOMImplementation.getDOMImplementation().createDocument(null, null, null);
            copy.appendChild(copy.importNode(svg, true));
            try {
                transcode(new TranscoderInput(copy), new TranscoderOutput());
            } catch (TranscoderException e) {
                throw new IllegalArgumentException("An SVG picture cannot be drawn: " + e.getMessage(), e);
            }
        }

        void paint(Graphics2D graphics) {
            graphics.transform(curTxf);
            root.paint(graphics);
        }
    }
}
