-- Batches are kept for a week, so that any node can show their progress and give their output. Backups leave them out.

create table batch (
    id         varchar(20) primary key,
    method     varchar(100) not null,
    file_name  varchar(300) not null,
    format     varchar(20) not null,
    state      varchar(20) not null,
    total      integer not null,
    done       integer not null,
    refused    integer not null,
    parts      integer not null,
    notes      varchar(100000) not null,
    started_by varchar(300) not null,
    updated_at timestamp with time zone not null
);

create table batch_part (
    batch   varchar(20) not null references batch on delete cascade,
    number  integer not null,
    gzipped bytea not null,
    primary key (batch, number)
);
