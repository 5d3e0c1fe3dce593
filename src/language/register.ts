// Importing this lets `readDocument` read a text that comes without its blocks.
export {};
