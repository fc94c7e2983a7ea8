// Written by `deno task atlas-table`.

/** For each count, that many quiet colours that readers can tell apart. */
// deno-fmt-ignore
export const ATLAS_TABLE: Record<number, string> = {
  1: "#fdb1a4",
  2: "#fce8a0 #f4afc2",
  3: "#97cdb4 #ffce90 #dcb7de",
  4: "#d1bae9 #8eccbf #f3a78a #ffeea2",
  5: "#8ed0c5 #f6f1a4 #e490a0 #c8c1f8 #edab78",
  6: "#89e5f9 #a4a3d9 #77ac91 #f2f2a6 #ecab74 #ffb0bf",
  7: "#a6e6bb #f0aa7a #59b2b9 #d4828d #fcd1ff #ffed9a #9bb3f4",
  8: "#d38391 #aff1d3 #98b7fc #fbd3ff #f1b796 #82a35c #ffee97 #14adbb",
  9: "#48a1d5 #ffd7ff #e07c9b #b0beff #2fb2a5 #d78364 #f4f1a1 #edb569 #b0fbd9",
  10: "#19ac92 #f6f295 #c5cbff #b4fdd3 #e6768d #3babc1 #ebb669 #589bed #f8c1d7 #d8835d",
  11: "#ffea8d #1accaf #da7f81 #c9d2ff #a39b41 #6da2a4 #46b1ff #efae7e #ad8cc7 #cbfac7 #ffc9d8",
  12: "#e87778 #37ac7f #23caff #fdddff #a6a2ca #c387a4 #b89441 #5e9aed #a6ffd3 #ffee90 #f7bf9f #96cbc7",
  13: "#66dacb #ffb8a1 #fbf092 #a49b41 #fddfff #b48daa #edb468 #00d0ff #489ded #71a573 #d7f5d9 #a4aacf #ff8ea7",
  14: "#47c3ff #d0bd63 #a295bf #faecca #6d98ec #c9daff #ffb9ca #c88d47 #e9bea6 #d08674 #d9f99e #2caa9b #e57597 #85eede",
  15: "#b58cb0 #9094d0 #ebc2d5 #c88d47 #6facff #2fb385 #cf8675 #ff8eae #ffce90 #c9bc61 #59d3ff #b9fcd9 #86b6ac #25f8fe #ccd3b1",
  16: "#f5b06c #bcf4fe #5da59b #ac9840 #00cbfe #50e9d0 #ffc3cf #0ca1ec #cdfac2 #8699c2 #c78a75 #e27798 #bdaece #badbff #ffee90 #bebe9c",
  17: "#e1f799 #ffa1ae #ffe2ff #2ee1d2 #8eac93 #40ac75 #aeb2ff #feecc6 #589bed #e0b562 #f8ba99 #da79b5 #9a9e44 #caf7e3 #21afc7 #a1d6fd #b58ea0",
  18: "#44c194 #a8dd90 #21adf8 #af8acf #caf7e5 #92c8d6 #fa8689 #ff91c3 #b68e9f #89a073 #aec7ff #f3dfff #18bab6 #c78d47 #f0c2bb #ffe7c3 #f1f394 #cdb35b",
  19: "#94baa5 #eac66f #19c0ff #b18bc1 #9bdcdf #b89084 #aed3ff #6bb067 #4fecce #c48f45 #5e9aed #aeafd1 #ffc7a3 #ffaebb #eff495 #fee1ff #dc7aa4 #fc907e #c9facd",
  20: "#f3f293 #46a4c0 #ffb1b3 #4cddb7 #c68e46 #afb08e #7da189 #7596eb #c8fbbd #b3b4d6 #03aca4 #e9c7e0 #ceb65d #f7c390 #cd886c #c687a0 #4ad9ff #61b8ff #c8f6e6 #24fbfe",
  21: "#dbb35f #ffe2ff #6ba2a8 #49a7d9 #55d0e8 #8ca8ff #f5adbf #72bb8c #3ca998 #c9f7e7 #cb8b49 #b8a3c1 #ffb6ff #e2dc7e #83ffcd #cb7ec5 #1de6da #939f6c #f5c7ad #d3faab #f68880",
  22: "#d77ab9 #96d3ff #a09c42 #38aa97 #e4936b #1fa7bd #edb167 #cbf8da #f1c5b7 #8fc1b8 #9cafea #a8d68e #ffe287 #af947b #ffbcd3 #90f0ff #bc8c95 #c5b5d6 #eff1be #499ded #58cd99 #58ffec",
  23: "#ffcfce #09a1ec #e1f7a5 #faca78 #cf8768 #fdeccb #20c5cb #c9f7e6 #66a2b2 #06c1a2 #f2b38b #8eb4ff #ffd8fb #ffa1d9 #79a289 #be9143 #ed7989 #81e0a3 #cfa1a3 #34fcfe #c0b459 #82d2fd #db78af",
  24: "#fed2b6 #b0be9e #f8d0ec #17af8d #8affcd #ff9bd3 #11c6cc #549cee #d4996b #e1d578 #09beff #e7758f #abd1ff #caf6e4 #8cf9ff #dcf8a1 #dcb05e #aa90af #72a299 #dcaeb5 #8e96ca #92cf8b #cf8675 #a49b41",
};

/** For each count, the best known spread of that many colours with L from 60 to 90. */
// deno-fmt-ignore
export const VIVID_TABLE: Record<number, string> = {
  2: "#fd01ff #00ff00",
  3: "#0693ff #00ff66 #ff5900",
  4: "#00ff00 #ff00ff #fc7100 #00d2fd",
  5: "#ffdf00 #ff00ff #00ffce #009cff #ff5461",
  6: "#00ff00 #ff00ff #0294ff #00fde4 #ff516a #ffcb01",
};
