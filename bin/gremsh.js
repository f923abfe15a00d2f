#!/usr/bin/env node
// CommonJS, as Node's loader of ES modules is slow to start.
require('../dist/start.cjs');
