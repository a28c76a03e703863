package org.outfall.fragrance;

import java.util.List;
import org.outfall.api.Option;

/** The options of the method's choices. Their ids are the keys of the defaults tables. */
final class Choices {
    static final Option FUNCTIONAL = Option.of("functional", "Functional");
    static final Option FINE = Option.of("fine", "Fine");
    static final Option SOLID = Option.of("solid", "Solid (powder)");
    static final Option LIQUID = Option.of("liquid", "Liquid");
    static final Option CLOSED = Option.of("closed", "Closed");
    static final Option OPEN = Option.of("open", "Open");
    static final Option CONSUMER = Option.of("consumer", "Consumer or commercial");
    static final Option INDUSTRIAL = Option.of("industrial", "Industrial or institutional");
    static final Option PERFUME_MAKERS = Option.of("3256204", "3256204: perfumes and colognes");
    static final Option GRANULAR_DETERGENT = Option.of("granular_detergent", "Granular detergent");
    static final Option LIQUID_CLEANER = Option.of("liquid_cleaner", "Liquid cleaner, conditioner or shampoo");
    static final Option FINE_FRAGRANCE = Option.of("fine_fragrance", "Fine fragrance, not cleaned with alcohol");

    static final List<Option> PRODUCTS = List.of(
            Option.of("candle", "Scented candle"),
            Option.of("plug_in_gel", "Gel air freshener, plug-in"),
            Option.of("other_gel", "Gel air freshener, other"),
            Option.of("deodorizer", "Carpet or room deodorizer"),
            Option.of("toilet_cleaner", "Toilet bowl cleaner"),
            Option.of("laundry_detergent", "Laundry detergent"),
            Option.of("pet_care", "Pet care product"),
            Option.of("liquid_auto", "Car product, liquid"),
            Option.of("paste_auto", "Car product, paste"),
            Option.of("aerosol_auto", "Car product, aerosol"),
            Option.of("perfume", "Women’s perfume"),
            Option.of("womens_cologne", "Women’s cologne"),
            Option.of("mens_cologne", "Men’s cologne or aftershave"));

    static final List<Option> INDUSTRIES = List.of(
            Option.of("3256", "3256: all of these"),
            Option.of("32561", "32561: soap and cleaning compounds"),
            Option.of("325611", "325611: soap and detergents"),
            Option.of("325612", "325612: polishes and sanitation goods"),
            Option.of("325613", "325613: surface active agents"),
            Option.of("32562", "32562: toilet preparations"),
            PERFUME_MAKERS);

    static final List<Option> DUST_CONTROLS = List.of(
            Option.of("none", "None"),
            Option.of("cyclone", "Cyclone"),
            Option.of("cyclone_spray_chamber", "Cyclone with spray chamber"),
            Option.of("cyclone_packed_scrubber", "Cyclone with packed scrubber"),
            Option.of("cyclone_venturi_scrubber", "Cyclone with venturi scrubber"),
            Option.of("cyclone_wet_scrubber", "Cyclone with wet scrubber"),
            Option.of("cyclone_wet_scrubber_esp", "Cyclone with wet scrubber and ESP"),
            Option.of("cyclone_packed_bed_esp", "Cyclone with packed bed and ESP"),
            Option.of("fabric_filter", "Fabric filter"));

    static final List<Option> WASTEWATER_PRODUCTS = List.of(
            Option.of("soap", "Soap"),
            GRANULAR_DETERGENT,
            LIQUID_CLEANER,
            Option.of("cream", "Cream or lotion"),
            FINE_FRAGRANCE);

    private Choices() {}
}
