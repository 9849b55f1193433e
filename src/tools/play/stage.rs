//! All the terminals of one process, and the steps that a script sends them.

use super::player::{News, PlayError, Player, Reply};
use crate::tools::serve::Sleeper;
use std::{io, time::Instant};

pub struct Stage<'a> {
    players: Vec<Player<'a>>,
    /// When each player needs its next turn. Asking all of them at each round would cost a large fleet too much.
    due: Vec<Option<Instant>>,
    /// The one that steps go to.
    chosen: usize,
    sleeper: Sleeper,
    /// What has happened to the terminals, each counted from 0, for the caller to empty.
    pub news: Vec<(usize, News)>,
}

impl<'a> Stage<'a> {
    /// There must be at least one player.
    pub fn new(players: Vec<Player<'a>>, sleeper: Sleeper) -> Self {
        Self {
            due: vec![Some(Instant::now()); players.len()],
            players,
            chosen: 0,
            sleeper,
            news: Vec::new(),
        }
    }

    pub fn players(&self) -> &[Player<'a>] {
        &self.players
    }

    /// The terminal that steps go to, counted from 0.
    pub fn chosen(&self) -> usize {
        self.chosen
    }

    pub fn player(&self) -> &Player<'a> {
        &self.players[self.chosen]
    }

    pub fn player_mut(&mut self) -> &mut Player<'a> {
        self.due[self.chosen] = Some(Instant::now());
        &mut self.players[self.chosen]
    }

    /// Sleeps until something is to be done, the bell rings or `until` has come. Then does what there is to do.
    pub fn serve(&mut self, until: Option<Instant>) -> io::Result<()> {
        let first = self.due.iter().copied().flatten().chain(until).min();
        let called = self.sleeper.sleep(first)?;
        let now = Instant::now();
        for nth in called {
            self.due[nth] = Some(now);
        }
        for (nth, (player, due)) in self.players.iter_mut().zip(&mut self.due).enumerate() {
            if due.is_some_and(|due| due <= now) {
                player.turn()?;
                *due = player.server.due();
                self.news
                    .extend(player.news.drain(..).map(|news| (nth, news)));
            }
        }
        Ok(())
    }

    /// Carries out a step, or `terminal N`, which chooses the terminal for the steps after it.
    pub fn play(&mut self, line: &str) -> Result<Reply, PlayError> {
        let mut words = line
            .split(';')
            .next()
            .unwrap_or_default()
            .split_whitespace();
        if words.next() != Some("terminal") {
            return self.player_mut().play(line);
        }
        match (words.next().map(str::parse::<usize>), words.next()) {
            (Some(Ok(number)), None) if (1..=self.players.len()).contains(&number) => {
                self.chosen = number - 1
            }
            _ => return Err(PlayError::NoTerminal(self.players.len())),
        }
        Ok(Reply::Done)
    }

    /// Saves every terminal, even if one cannot be saved.
    pub fn switch_off(&mut self) -> io::Result<()> {
        let results: Vec<io::Result<()>> =
            self.players.iter_mut().map(Player::switch_off).collect();
        results.into_iter().collect()
    }
}
