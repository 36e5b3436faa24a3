//! A random set of options that flex accepts, and the effects that actions may have under it.

use fastrand::Rng;

use crate::patterns::{Flags, pick, roll};

#[derive(Default)]
pub struct Settings {
    pub options: Vec<&'static str>,
    /// What `driver.h` reads.
    pub macros: Vec<&'static str>,
    /// The macros of `driver.h` that actions may use.
    pub effects: Vec<&'static str>,
    pub flags: Flags,
    /// Whether the scanner does more than a naive matcher can foresee.
    pub has_effects: bool,
    pub has_anchors: bool,
    pub has_default: bool,
    pub is_large: bool,
    /// `REJECT` and variable trailing context share their restrictions in flex. Under `lex-compat`, all
    /// trailing context counts as variable.
    pub may_reject: bool,
    pub rejects: bool,
}

impl Settings {
    pub fn pick(rng: &mut Rng, has_effects: bool) -> Settings {
        let mut settings = Settings { has_effects, options: vec!["8bit", "stack"], ..Settings::default() };
        let kind = pick(rng, &["", "", "", "", "reentrant", "reentrant", "reentrant", "lex-compat", "c++"]);
        let kind = if kind == "c++" && !has_effects { "" } else { kind };
        let is_full = kind != "lex-compat" && roll(rng, 5);
        settings.may_reject = !is_full && roll(rng, 3) || kind == "lex-compat";
        let chances = [
            (kind, 1),
            ("yyclass=\"Scanner\"", usize::from(kind == "c++")),
            ("full", usize::from(is_full)),
            ("noread", if is_full { 2 } else { 0 }),
            ("array", if kind == "c++" { 0 } else { 4 }),
            ("yylineno", 2),
            ("prefix=\"my\"", 4),
            ("case-insensitive", 5),
            ("posix-compat", 10),
            ("nodefault", 5),
            ("debug", if has_effects && kind != "c++" && !settings.may_reject { 8 } else { 0 }),
            (if is_full { "batch" } else { pick(rng, &["batch", "interactive"]) }, 3),
            (if is_full { "never-interactive" } else { pick(rng, &["always-interactive", "never-interactive"]) }, 3),
        ];
        let chosen = chances.into_iter().filter(|&(name, times)| !name.is_empty() && times > 0 && roll(rng, times));
        settings.options.extend(chosen.map(|(name, _)| name));
        settings.flags.ignores_case = settings.has("case-insensitive");
        settings.flags.is_old = settings.has("posix-compat") || settings.has("lex-compat");
        settings.has_default = !settings.has("nodefault");
        (settings.has_anchors, settings.is_large) = (rng.bool(), roll(rng, 8));
        settings.rejects = settings.may_reject && rng.bool();
        // flex cannot enlarge the buffer of a scanner that may reject.
        let is_small = !(has_effects && settings.may_reject) && roll(rng, 3);
        let macros = [
            ("REENTRANT", kind == "reentrant"),
            ("DEBUG", settings.has("debug")),
            ("EFFECTS", has_effects),
            ("PIECES", rng.bool()),
            ("USER_ACTION", has_effects && roll(rng, 3)),
            (pick(rng, &["SMALL 2", "SMALL 5", "SMALL 16", "SMALL 40"]), is_small),
        ];
        settings.macros.extend(macros.into_iter().filter(|&(_, is_on)| is_on).map(|(name, _)| name));
        if has_effects && !roll(rng, 6) {
            settings.pick_effects(rng, is_small);
        }
        settings
    }

    fn pick_effects(&mut self, rng: &mut Rng, is_small: bool) {
        let effects = [
            ("return 1;", true),
            ("PUSH; POP;", true),
            ("LESS;", true),
            ("if (may (2)) yymore ();", true),
            ("LESS; if (may (2)) yymore ();", true),
            ("UNPUT;", true),
            ("INPUT;", true),
            ("INPUT; UNPUT;", true),
            ("LESS; INPUT;", true),
            ("LESS; UNPUT;", true),
            ("INCLUDE;", true),
            ("LESS; INCLUDE;", true),
            ("LEAVE;", true),
            ("SET_BOL;", true),
            // What these drop depends on how much was read.
            ("RESTART;", !is_small),
            ("FLUSH;", !is_small),
            ("if (roll (2)) REJECT;", self.rejects),
        ];
        // With an array, flex's yyless counts from the end of what yymore kept, and its REJECT drops that.
        let unsound = match self.has("array") || self.has("lex-compat") {
            true if self.rejects || rng.bool() => "yymore",
            true => "LESS",
            false => "nothing",
        };
        let effects = effects.into_iter().filter(|(code, _)| !code.contains(unsound));
        self.effects.extend(effects.filter(|&(_, is_sound)| is_sound && roll(rng, 3)).map(|(code, _)| code));
    }

    pub fn has(&self, option: &str) -> bool {
        self.options.contains(&option)
    }

    pub fn counts_lines(&self) -> bool {
        self.has("yylineno") || self.has("lex-compat")
    }
}
