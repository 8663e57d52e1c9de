// The package's API. types/index.d.cts describes it.
"use strict";

const { TearoffError } = require("./command.cjs");
const { check, render } = require("./printing.cjs");
const { serve } = require("./server.cjs");

module.exports = { TearoffError, check, render, serve };
