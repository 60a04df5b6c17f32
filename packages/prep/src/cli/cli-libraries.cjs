// It loads only for --watch.
exports.loadChokidar = () => require("chokidar");
