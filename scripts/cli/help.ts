export const HELP = `Usage: clarify [FILE...] [OPTIONS]

Colours the edges of a drawing, or the regions of a map, so that whatever the eye
could confuse looks far apart. Reads DOT, node-link JSON, Matrix Market, GeoJSON or
TopoJSON, from stdin if no file is named. A graph with no positions is laid out.

Examples:
  clarify drawing.gv -o clear.png
  sfdp graph.gv | clarify | neato -n2 -Tpdf > clear.pdf
  clarify calls.gv --by source --vision all -o calls.html
  clarify drawing.gv --exact --color-scheme '#0072b2,#e69f00,#009e73' -o clear.gv
  clarify states.geojson -o states.svg

Output:
  -o, --output FILE       write here, whole or not at all (default: stdout)
  -T, --format FORMAT     dot, json, svg, png or html (default: by -o's extension,
                          or as the input)
  --stats FILE            write the report as JSON
  -v, --verbose           say the report in words, on stderr

Input:
  --layout ENGINE         lay out afresh with dot, neato, sfdp, fdp, circo, twopi,
                          osage or patchwork
  --bipartite             take a square matrix as rows against columns
  --largest-component     keep only the largest connected part of a matrix

Collisions:
  --angle DEGREES         edges that cross or meet at less than this collide (15)
  --parallel-angle DEG    close edges count as parallel below this (1)
  --share-endpoint        edges that leave a node in opposite directions do not
  --gap POINTS            routed edges side by side within this collide (4)

Colours:
  --color-scheme SCHEME   lab (default), rgb, gray, a ColorBrewer name such as
                          dark28 or Accent_8, or a list of CSS colours
  --lightness LOW,HIGH    the range of L, or one fixed L (0,70 on white)
  --palette-order ORDER   interpolate a palette as given (default) or shortest
  --exact                 use only the palette's own colours
  --max-colors N          use at most N colours
  --vision VISION         also keep apart for deutan, protan, tritan or all
  --background COLOUR     what lies behind the drawing (its bgcolor, or white)
  --min-contrast [RATIO]  the least WCAG contrast with it (3; always on if dark)
  --recolor               also paint the edges that have a colour of their own
  --by END                one colour for all edges of a source, or of a target
  --vary WHAT             color (default), style or both
  --styles WHICH          a style varies dash, width or both (default)

Maps:
  --map                   colour the countries of a DOT graph whose nodes have a
                          cluster or group, or stand in cluster subgraphs
  --weights WEIGHTS       neighbors (default for real maps) or hops (for --map)
  --object NAME           the layer of a TopoJSON file
  --coordinates KIND      degrees, y-up or y-down (default: guessed)

Search:
  --method METHOD         clique (default), or paper for the published algorithm
  --accuracy EPSILON      how finely the colour space is searched (0.01)
  --seed N                the same seed gives the same result (1)
  --starts N              keep the best of N runs (1)
  --random-seed N         edgepaint's: a seed, or -n for the best of n starts

  -h, -?, --help          show this
  -V, --version           show the version

As in edgepaint, an option takes one dash or two, _ or -, and = or a space.
`;
