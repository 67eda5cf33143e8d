// The texts of the editor and of the list of problems.

import { phrases } from "../shell/language.js";

export const t = phrases({
  keys: ["Enter starts editing, Esc ends it", "按 Enter 开始编辑，按 Esc 退出"],
  labelled: ["{0}. Enter starts editing, Esc ends it", "{0}。按 Enter 开始编辑，按 Esc 退出"],
  gutter: ["Line numbers", "行号"],
  open: ["Open", "打开"],
  openHelp: ["Open a file, or drop one on the editor", "打开文件，也可以把文件拖到编辑器里"],
  drop: ["Drop the file to open it", "松开即可打开文件"],
  fileTooLarge: [
    "{0} is too large for this page. Use the command line for it.",
    "{0} 太大，本页无法处理，请改用命令行。",
  ],
  fileUnreadable: ["{0} could not be read. Is it a folder?", "无法读取 {0}，它是不是文件夹？"],
  fileGuessed: ["{0} was read as {1}.", "已按 {1} 编码读取 {0}。"],
  fileDamaged: [
    "Some bytes of {0} are not valid {1}. They show as �.",
    "{0} 中有些字节不是有效的 {1} 编码，显示为 �。",
  ],

  problems: ["Problems", "问题"],
  noProblems: ["No problems", "没有发现问题"],
  errors: ["{0} {0|error|errors}", "{0} 个错误"],
  warnings: ["{0} {0|warning|warnings}", "{0} 个警告"],
  omitted: ["and {0} more", "另有 {0} 条未列出"],
});
