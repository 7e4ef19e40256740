exports.fetch = fetch;
exports.ProxyAgent = class {};
