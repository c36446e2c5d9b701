// Runs the WebAssembly build of MiniZinc in the npm package that .ci/current-minizinc installs.
'use strict';
const fs = require('node:fs');
const path = require('node:path');
const showHostFiles = require('./host-files.js');

const DIST = path.join(__dirname, '../../target/npm/node_modules/minizinc/dist');

/** Compiles the WebAssembly. Threads that share the result share its machine code. */
function load() {
    return new WebAssembly.Module(fs.readFileSync(path.join(DIST, 'minizinc.wasm')));
}

/** Returns Emscripten's loader. The package has it only inside a web worker, which is cut off before it listens. */
function loader() {
    const worker = fs.readFileSync(path.join(DIST, 'minizinc-worker.js'), 'utf8');
    const parts = /^!function\(\)\{(.*,(\w+)=\w+\(\w+\);)let \w+=null;addEventListener\("message"/s.exec(worker);
    if (!parts) throw new Error(`${__filename} does not fit this version of minizinc-worker.js`);
    // Most C++ calls go through its cache of the function table, which is much faster as a dense array.
    const source = parts[1].replace(/,(\w+)=\[\](?=,\w+=\w+=>\{var \w+=\1\[)/, ',$1=Array(1<<17).fill(null)');
    return new Function('require', '__dirname', `${source} return ${parts[2]};`)(require, DIST);
}

/** Connects descriptors 0 to 2 to `io`, in blocks: Emscripten's own terminal would wait to fill each read. */
function connect(FS, io) {
    for (const fd of [0, 1, 2]) {
        FS.getStream(fd).tty = undefined;
        FS.getStream(fd).stream_ops = {
            read: (_, heap, offset, length) => io.read(bytes(heap, offset, length)),
            write(_, heap, offset, length) {
                io.write(fd, bytes(heap, offset, length));
                return length;
            },
        };
    }
}

const bytes = (heap, offset, length) => new Uint8Array(heap.buffer, offset, length);

/**
 * Returns a function that runs one command line in a folder and gives its exit status. Each run starts from the same
 * memory. `io.read(bytes)` fills from standard input and returns a count; `io.write(fd, bytes)` must not keep `bytes`.
 */
async function start(code, io) {
    let memory;
    const program = await loader()({
        noInitialRun: true,
        thisProgram: 'minizinc',
        locateFile: name => path.join(DIST, name),
        instantiateWasm(imports, done) {
            const instance = new WebAssembly.Instance(code, imports);
            memory = Object.values(instance.exports).find(value => value instanceof WebAssembly.Memory);
            done(instance);
        },
    });
    showHostFiles(program.FS);
    connect(program.FS, io);
    let initial;
    return (args, folder) => {
        const heap = new Uint8Array(memory.buffer);
        if (initial) heap.fill(0, initial.length).set(initial);
        else initial = heap.slice();
        program.FS.chdir(folder);
        return program.callMain([...args]);
    };
}

module.exports = {load, start};
