using Regroup.Formats;

namespace Regroup.Server;

/// <summary>The database's layout. A step never changes once it is released: a change is a new step.</summary>
internal static class Migrations
{
    /// <summary>"RGRP", which tells our files from those of other programs.</summary>
    private const int Application = 0x52475250;

    private static readonly string[] Steps =
    [
        """
        CREATE TABLE missions (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            revision INTEGER NOT NULL DEFAULT 0,
            disruptions INTEGER NOT NULL DEFAULT 0,
            name TEXT,
            teams INTEGER NOT NULL DEFAULT 0,
            tasks INTEGER NOT NULL DEFAULT 0,
            newest_set INTEGER,
            chosen_set INTEGER,
            chosen_plan INTEGER
        ) STRICT;
        CREATE TABLE revisions (
            mission INTEGER NOT NULL REFERENCES missions ON DELETE CASCADE,
            revision INTEGER NOT NULL,
            remarks TEXT NOT NULL,
            file TEXT NOT NULL,
            PRIMARY KEY (mission, revision)
        ) STRICT;
        CREATE TABLE plan_sets (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            mission INTEGER NOT NULL REFERENCES missions ON DELETE CASCADE,
            revision INTEGER NOT NULL,
            disruptions INTEGER NOT NULL,
            file BLOB NOT NULL
        ) STRICT;
        CREATE TABLE jobs (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            mission INTEGER NOT NULL REFERENCES missions ON DELETE CASCADE,
            kind TEXT NOT NULL,
            state TEXT NOT NULL,
            request TEXT NOT NULL,
            plan_set INTEGER,
            error TEXT
        ) STRICT;
        CREATE TABLE receipts (
            mission INTEGER NOT NULL REFERENCES missions ON DELETE CASCADE,
            key TEXT NOT NULL,
            fingerprint TEXT NOT NULL,
            plan_set INTEGER NOT NULL,
            job INTEGER NOT NULL,
            PRIMARY KEY (mission, key)
        ) STRICT;
        CREATE TABLE history (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            mission INTEGER NOT NULL REFERENCES missions ON DELETE CASCADE,
            time TEXT NOT NULL,
            kind TEXT NOT NULL,
            text TEXT NOT NULL,
            plan_set INTEGER,
            plan INTEGER
        ) STRICT;
        CREATE INDEX plan_sets_by_mission ON plan_sets (mission);
        CREATE INDEX jobs_by_mission ON jobs (mission, state);
        CREATE INDEX history_by_mission ON history (mission);
        """,
        """
        ALTER TABLE history ADD COLUMN report INTEGER;
        ALTER TABLE history ADD COLUMN team TEXT;
        ALTER TABLE history ADD COLUMN topic TEXT;
        ALTER TABLE history ADD COLUMN said TEXT;
        UPDATE history SET report = (SELECT disruptions FROM plan_sets WHERE id = plan_set) WHERE kind = 'Disrupted';
        ALTER TABLE receipts ADD COLUMN report INTEGER;
        UPDATE receipts SET report = (SELECT disruptions FROM plan_sets WHERE id = plan_set);
        ALTER TABLE plan_sets ADD COLUMN log INTEGER;
        ALTER TABLE plan_sets ADD COLUMN spare BLOB;
        CREATE TABLE log_entries (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            mission INTEGER NOT NULL REFERENCES missions ON DELETE CASCADE,
            before INTEGER NOT NULL,
            entry BLOB NOT NULL
        ) STRICT;
        CREATE TABLE clocks (
            mission INTEGER PRIMARY KEY REFERENCES missions ON DELETE CASCADE,
            minute REAL NOT NULL,
            since TEXT NOT NULL,
            speed REAL NOT NULL
        ) STRICT;
        CREATE TABLE told (
            mission INTEGER NOT NULL REFERENCES missions ON DELETE CASCADE,
            team TEXT NOT NULL,
            orders TEXT NOT NULL,
            PRIMARY KEY (mission, team)
        ) STRICT;
        CREATE TABLE links (
            key TEXT PRIMARY KEY,
            mission INTEGER NOT NULL REFERENCES missions ON DELETE CASCADE,
            team TEXT NOT NULL,
            UNIQUE (mission, team)
        ) STRICT;
        CREATE INDEX log_entries_by_mission ON log_entries (mission);
        CREATE INDEX plan_sets_with_spares ON plan_sets (mission) WHERE spare IS NOT NULL;
        CREATE INDEX adoptions ON history (mission) WHERE plan IS NOT NULL;
        """,
    ];

    /// <summary>Only reads.</summary>
    /// <exception cref="InputException">The database is another program's, or a later version's.</exception>
    public static int VersionOf(Sql sql, string file)
    {
        int Number(FormattableString query) => sql.One(query, row => row.GetInt32(0));
        if (Number($"PRAGMA application_id") != Application && Number($"SELECT count(*) FROM sqlite_schema") > 0)
            throw FileError.At(file, null, "This is another program's database. Name another folder with --data.");
        int version = Number($"PRAGMA user_version");
        return version <= Steps.Length ? version : throw FileError.At(file, null,
            $"A newer Regroup wrote this database: it has version {version}, and this one reads up to {Steps.Length}. "
            + "Update Regroup, or name another folder with --data.");
    }

    public static void Apply(Sql sql, int version)
    {
        for (; version < Steps.Length; version++)
        {
            sql.Script($"BEGIN IMMEDIATE; {Steps[version]} PRAGMA application_id = {Application}; "
                + $"PRAGMA user_version = {version + 1}; COMMIT");
        }
    }
}
