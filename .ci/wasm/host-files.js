// Shows this machine's files to an Emscripten program, at their own paths.
'use strict';
const fs = require('node:fs');
const path = require('node:path');

// Emscripten numbers its errors as WASI does.
const ERRNO = {EACCES: 2, EEXIST: 20, EINVAL: 28, EIO: 29, EISDIR: 31, ENOENT: 44, ENOSPC: 51, ENOTDIR: 54, ENOTEMPTY: 55};
const ACCESS_MODE = 3;
const SEEK_CUR = 1;
const SEEK_END = 2;

// What the package itself keeps in these, such as /usr/share/minizinc, hides the real file of that name.
const SHARED_FOLDERS = ['/', '/home', '/tmp', '/usr', '/usr/share'];

/** Makes Emscripten's file system read and write real files. It caches nothing, so it may outlive them. */
module.exports = function showHostFiles(FS) {
    const pathOf = (node, name = '') => path.join(FS.getPath(node), name);

    function lookup(parent, name) {
        const node = new FS.FSNode(parent, name, fs.statSync(pathOf(parent, name)).mode, 0);
        return Object.assign(node, operations);
    }

    const nodeOperations = {
        lookup,
        getattr: node => fs.statSync(pathOf(node)),
        setattr(node, {size}) {
            if (size !== undefined) fs.truncateSync(pathOf(node), size);
        },
        mknod(parent, name, mode) {
            if (FS.isDir(mode)) fs.mkdirSync(pathOf(parent, name), mode);
            else fs.writeFileSync(pathOf(parent, name), '');
            return lookup(parent, name);
        },
        readdir: node => ['.', '..', ...fs.readdirSync(pathOf(node)).filter(name => fs.existsSync(pathOf(node, name)))],
        rename: (node, parent, name) => fs.renameSync(pathOf(node), pathOf(parent, name)),
        unlink: (parent, name) => fs.unlinkSync(pathOf(parent, name)),
        rmdir: (parent, name) => fs.rmdirSync(pathOf(parent, name)),
    };

    const streamOperations = {
        open(stream) {
            stream.host = fs.openSync(pathOf(stream.node), stream.flags & ACCESS_MODE);
        },
        close: stream => fs.closeSync(stream.host),
        read: (stream, ...range) => fs.readSync(stream.host, ...range),
        write: (stream, buffer, offset, length, position) => fs.writeSync(stream.host, buffer, offset, length, position),
        llseek(stream, offset, whence) {
            if (whence === SEEK_CUR) return stream.position + offset;
            return whence === SEEK_END ? fs.fstatSync(stream.host).size + offset : offset;
        },
    };

    const withErrno = operation => (...args) => {
        try {
            return operation(...args);
        } catch (error) {
            throw error.syscall ? new FS.ErrnoError(ERRNO[error.code] ?? ERRNO.EIO) : error;
        }
    };
    const allWithErrno = table => Object.fromEntries(Object.entries(table).map(([name, f]) => [name, withErrno(f)]));
    const operations = {node_ops: allWithErrno(nodeOperations), stream_ops: allWithErrno(streamOperations)};

    for (const folder of SHARED_FOLDERS) {
        Object.assign(FS.lookupPath(folder).node, operations);
    }
};
