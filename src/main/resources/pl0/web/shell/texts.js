// The texts that all tabs share.

import { phrases } from "./language.js";

export const t = phrases({
  tools: ["Tools", "工具"],
  title: ["{0} · pl0", "{0} · pl0"],
  otherLanguage: ["中文", "English"],
  switchLanguage: ["切换到中文", "Switch to English"],
  toDark: ["Switch to the dark theme", "切换到深色主题"],
  toLight: ["Switch to the light theme", "切换到浅色主题"],
  close: ["Close", "关闭"],
  resize: ["Resize the panes", "调整窗格大小"],
  tabFailed: ["This tab could not be loaded", "无法加载这个标签页"],
  reload: ["Reload", "重新加载"],

  share: ["Share", "分享"],
  link: ["Link to this input", "当前输入的链接"],
  linkCopied: ["Link copied", "链接已复制"],
  linkToCopy: ["Copy this link", "请复制这个链接"],
  linkHelp: [
    "It holds the whole input. Whoever opens it needs pl0 serve running on the same port.",
    "链接中含有全部输入。打开它的人需要在同一端口上运行 pl0 serve。",
  ],
  linkOpened: ["Opened the link. What you had typed is kept.", "已打开链接。你之前输入的内容已保留。"],
  linkDamaged: [
    "This link is damaged, perhaps cut short when it was copied. Your input is unchanged.",
    "链接已损坏，可能是复制时不完整。你的输入没有改变。",
  ],
  linkLater: [
    "This link was made by a later version of pl0. Update pl0 to open it. Your input is unchanged.",
    "这个链接由更新版本的 pl0 生成，请升级 pl0 后再打开。你的输入没有改变。",
  ],
  earlier: ["Earlier inputs", "之前的输入"],
  noEarlier: [
    "When a sample, a file, a link or another window replaces what you typed, you can get it back here.",
    "示例、文件、链接或另一个窗口替换了你输入的内容之后，可以在这里找回。",
  ],
  restore: ["Bring it back", "恢复"],
  titled: ["{0}: {1}", "{0}：{1}"],
  blank: ["(empty)", "（空）"],
  notStored: [
    "The browser does not let this page store your input, so a reload would lose it. Share makes a link that keeps it.",
    "浏览器不允许本页保存输入，重新加载后内容会丢失。可以用“分享”生成链接来保存。",
  ],

  serverGone: [
    "pl0 serve does not answer. Start it with “pl0 serve --port {0}” and this page will carry on; your input is safe.",
    "pl0 serve 没有响应。用“pl0 serve --port {0}”重新启动后，本页会自动继续，你的输入不会丢失。",
  ],
  noAnswer: ["pl0 serve does not answer.", "pl0 serve 没有响应。"],
  tooLarge: [
    "The input is too large for this page. Use the command line for it.",
    "输入太大，本页无法处理，请改用命令行。",
  ],
  refused: ["The server refused the request (HTTP {0}).", "服务器拒绝了请求（HTTP {0}）。"],

  steps: ["Steps", "单步控制"],
  first: ["To the start (Home)", "回到开头（Home）"],
  back: ["Step back (←)", "后退一步（←）"],
  next: ["Step forward (→)", "前进一步（→）"],
  last: ["To the end (End)", "跳到结尾（End）"],
  play: ["Play", "自动播放"],
  pause: ["Pause", "暂停"],
  step: ["Step", "步骤"],
  stepAt: ["Step {0}", "第 {0} 步"],
  stepOf: ["Step {0} of {1}", "第 {0} / {1} 步"],
});
