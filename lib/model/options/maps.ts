import type { Coordinates } from "../region.ts";
import type { ColorOptions } from "./colors.ts";
import { between, type Declarations, oneOf, SWITCH, text } from "./declare.ts";

/** How to colour the regions of any map. */
export interface RegionOptions extends ColorOptions {
  /**
   * `neighbors` separates only the regions that share a border. `hops` gives each region its own
   * colour, and lets two be more alike the more borders lie between them.
   */
  weights?: "neighbors" | "hops";
}

/** How to colour a real map. `weights` defaults to `neighbors`. */
export interface MapOptions extends RegionOptions {
  /** Which of a topology's objects to colour. Needed when it has several. */
  object?: string;
  /** What the coordinates are, for the picture. Default: guessed from their range. */
  coordinates?: Coordinates;
  /**
   * Two borders that run within this many pixels of each other are one. The picture is 1,200 pixels
   * on its longer side. Default 1.
   */
  tolerance?: number;
  /** The property that names the regions. Default: the one that looks most like a name. */
  label?: string;
  /** Give one colour to all the features that have the same value of this property. */
  group?: string;
  /** Also write each region's colour number, from 0, as the property `color_index`. */
  colorIndex?: boolean;
}

/** The options of real and virtual maps together. */
export interface AnyMapOptions extends MapOptions {
  /** Colour the countries of a DOT graph, and not its edges. */
  map?: boolean;
}

export const MAP_OPTIONS: Declarations<Omit<AnyMapOptions, keyof ColorOptions>> = {
  map: {
    rule: SWITCH,
    help: "draw a DOT graph as a map, with a country for each cluster or group of its nodes",
    suits: "countries",
  },
  weights: {
    rule: oneOf("neighbors", "hops"),
    value: "WEIGHTS",
    help: "separate only neighbors (default for real maps), or all regions, by the hops " +
      "between them (default for --map)",
    suits: "regions",
  },
  object: {
    rule: text("the name of a layer"),
    value: "NAME",
    help: "the layer of a TopoJSON file to colour",
    suits: "geography",
  },
  coordinates: {
    rule: oneOf("degrees", "y-up", "y-down"),
    value: "KIND",
    help: "what the coordinates are: degrees, y-up or y-down (default: guessed)",
    suits: "geography",
  },
  tolerance: {
    rule: between(0, 100, "a number of pixels"),
    value: "PIXELS",
    help: "how far apart two borders may run and still be one, in a picture of 1,200 pixels " +
      "(default 1)",
    suits: "geography",
  },
  label: {
    rule: text("the name of a property"),
    value: "PROPERTY",
    help: "the property that names the regions (default: the one that looks most like a name)",
    suits: "geography",
  },
  group: {
    rule: text("the name of a property"),
    value: "PROPERTY",
    help: "give one colour to all the features that have the same value of this property",
    suits: "geography",
  },
  colorIndex: {
    rule: SWITCH,
    help: "also write each region's colour number as color_index, to style the map elsewhere",
    suits: "geography",
  },
};
