#[allow(dead_code, private_interfaces, clippy::type_complexity, clippy::vec_box)]
struct YyValues<XY_GENERICS> {
    // XY_STACKS
    generics: ::core::marker::PhantomData<(XY_PHANTOM)>,
}

impl<XY_GENERICS> XY_VALUES_TYPE {
    fn new() -> Self {
        YyValues {
            // XY_EMPTY_STACKS
            generics: ::core::marker::PhantomData,
        }
    }
}

#[allow(clippy::match_single_binding, clippy::single_match)]
impl<XY_GENERICS> yy::Values<XY_TOKEN_TYPE> for XY_VALUES_TYPE {
    #[inline(always)]
    fn shift(&mut self, token: XY_TOKEN_TYPE) {
        match token {
            // XY_SHIFT_ARMS
            _ => {}
        }
    }

    fn discard(&mut self, state: usize) {
        match yy::STACK_OF[state] {
            // XY_DISCARD_ARMS
            _ => {}
        }
    }
    // #if XY_MERGES

    fn hold(&mut self, state: usize, _slot: yy::Slot) {
        match yy::STACK_OF[state] {
            // XY_HOLD_ARMS
            _ => {}
        }
    }

    fn restore(&mut self, state: usize, _slot: yy::Slot, keeps: bool) {
        match (yy::STACK_OF[state], keeps) {
            // XY_RESTORE_ARMS
            _ => {}
        }
    }

    fn drop_kept(&mut self) {
        // XY_KEPT_DROPS
    }
    // #endif
}

/// Runs the driver and the actions. Says whether the input was accepted, or None to get more.
#[allow(XY_ALLOWED)]
// #if XY_NAMED_SKIPS
#[allow(clippy::needless_borrow)]
// #endif
fn yyrun<XY_GENERICS>(
    yy: &mut yy::Driver<yy::Module<'_>, XY_TOKEN_TYPE>,
    yyvalues: &mut XY_VALUES_TYPE,
    // #if XY_NAMED_SKIPS
    mut yyscanner: &mut Scanner<'input>,
    // #elif XY_SCANNER
    mut yyscanner: Scanner<'input>,
    // #else
    mut yyread: impl yy::Source<XY_TOKEN_TYPE>,
    // #endif
    yyfirst: bool,
    // XY_PARAMS
) -> yy::Option<bool> {
    // #if XY_SCANNER
    let yyinput = yyscanner.input;
    // #endif
    // XY_INITIAL_ACTIONS
    // #if XY_TREE && !XY_TRACE
    let yy::Some(mut yyagain) = yy.first_pass(
        #[inline(always)]
        |yyfits: yy::Fits<'_>| yy::Some(Scanner::XY_SCAN(&mut yyscanner, yyfits, XY_LEX_ARGUMENTS)),
    ) else {
        return yy::Some(true);
    };
    // #endif
    loop {
        // #if XY_TREE && !XY_TRACE
        let yyread = |yyfits: yy::Fits<'_>| {
            yyagain.next().or_else(|| yy::Some(Scanner::XY_SCAN(&mut yyscanner, yyfits, XY_LEX_ARGUMENTS)))
        };
        let yyrequest = yy.advance(yyvalues, yyread);
        // #elif XY_SCANNER
        let yyread = |yyfits: yy::Fits<'_>| yy::Some(Scanner::XY_SCAN(&mut yyscanner, yyfits, XY_LEX_ARGUMENTS));
        let yyrequest = yy.advance(yyvalues, yyread);
        // #else
        let yyrequest = yy.advance(yyvalues, &mut yyread);
        // #endif
        // #if XY_LINES
        let yylines = &yyscanner.lines;
        // #endif
        let yyrule = match yyrequest {
            yy::Request::Reduce(rule) => rule,
            // #if XY_MERGES
            yy::Request::Merge(yyrule) => {
                match yyrule {
                    // XY_MERGE_ARMS
                    _ => {}
                }
                continue;
            }
            // #endif
            yy::Request::Resume => {
                // #if XY_RESCANS
                if let yy::Some(yyrestart) = yy.take_restart() {
                    yyscanner.cursor.go_back(yyrestart);
                    // #if XY_TREE && !XY_TRACE
                    yy::Iterator::for_each(&mut yyagain, ::core::mem::drop);
                    // #endif
                }
                // #endif
                // #if XY_REPAIR
                while let yy::Some((yykind, yyat, yytoken)) = yy.next_inserted() {
                    match yykind {
                        // XY_INSERT_ARMS
                        _ => {}
                    }
                }
                // #endif
                continue;
            }
            yy::Request::Wait => return yy::None,
            yy::Request::Abort => return yy::Some(false),
        };
        match yyrule {
            // XY_RULE_ARMS
            _ => yy.reduce(yyrule, yy::Ok(()), yyvalues),
        }
    }
}
