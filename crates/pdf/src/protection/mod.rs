//! The standard security handler at revision 6, which is AES-256: ISO 32000-2, 7.6.4.

mod strings;

use std::borrow::Cow;
use std::io;
use std::sync::atomic::{AtomicU64, Ordering};

use aes::{Aes128Enc, Aes256Enc};
use cbc::Encryptor;
use cbc::cipher::block_padding::{NoPadding, Pkcs7};
use cbc::cipher::{BlockCipherEncrypt, BlockModeEncrypt, InnerIvInit, KeyInit};
use pdf_writer::{Dict, Name, Str};
use sha2::{Digest, Sha256, Sha384, Sha512};

/// Readers disregard the rest of a password.
const LONGEST_PASSWORD: usize = 127;

pub struct Protection<'a> {
    /// Empty for a file that opens without one.
    pub user_password: &'a str,
    /// Without one, nobody can lift the restrictions.
    pub owner_password: Option<&'a str>,
    pub denied: Permissions,
}

/// The bits of table 22.
#[derive(Clone, Copy, Default)]
pub struct Permissions(u32);

impl Permissions {
    pub const PRINT: Permissions = Permissions(1 << 2).and(Permissions::PRINT_SHARPLY);
    pub const PRINT_SHARPLY: Permissions = Permissions(1 << 11);
    pub const MODIFY: Permissions = Permissions(1 << 3);
    pub const COPY: Permissions = Permissions(1 << 4);
    pub const ANNOTATE: Permissions = Permissions(1 << 5);
    /// Whoever may annotate may fill in forms too, whatever that bit says.
    pub const FILL: Permissions = Permissions(1 << 8).and(Permissions::ANNOTATE);
    /// Likewise, whoever may modify may assemble.
    pub const ASSEMBLE: Permissions = Permissions(1 << 10).and(Permissions::MODIFY);

    pub const fn and(self, other: Permissions) -> Permissions {
        Permissions(self.0 | other.0)
    }
}

/// Encrypts the streams and strings of one file.
pub struct Cipher {
    aes: Aes256Enc,
    /// Each initial vector is this count, encrypted.
    vectors: AtomicU64,
}

/// What the encryption dictionary holds.
pub struct Lock {
    permissions: u32,
    sealed_permissions: [u8; 16],
    /// For the user and the owner: what proves the password, and the file's key under it.
    entries: [[Vec<u8>; 2]; 2],
}

fn random<const N: usize>() -> io::Result<[u8; N]> {
    let mut bytes = [0; N];
    getrandom::fill(&mut bytes)
        .map_err(|error| io::Error::other(format!("the system gives no randomness: {error}")))?;
    Ok(bytes)
}

/// Readers normalise what is typed. A password that SASLprep bars, such as one with an emoji, is taken as it is.
fn prepared(password: &str) -> Vec<u8> {
    stringprep::saslprep(password).unwrap_or(Cow::Borrowed(password)).bytes().take(LONGEST_PASSWORD).collect()
}

impl Protection<'_> {
    pub fn is_too_long(password: &str) -> bool {
        password.len() > LONGEST_PASSWORD
    }

    pub(crate) fn lock(&self) -> io::Result<(Cipher, Lock)> {
        let key: [u8; 32] = random()?;
        let user = password_entries(&prepared(self.user_password), &[], &key)?;
        let owner_password =
            self.owner_password.map_or_else(|| random::<32>().map(Vec::from), |it| Ok(prepared(it)))?;
        let owner = password_entries(&owner_password, &user[0], &key)?;
        let (aes, permissions) = (Aes256Enc::new(&key.into()), !0b11 & !self.denied.0);
        let mut sealed: [u8; 16] = random()?;
        sealed[..12].copy_from_slice(&[permissions.to_le_bytes(), [0xFF; 4], *b"Tadb"].concat());
        aes.encrypt_block((&mut sealed).into());
        let lock = Lock { permissions, sealed_permissions: sealed, entries: [user, owner] };
        Ok((Cipher { aes, vectors: AtomicU64::new(0) }, lock))
    }
}

/// Algorithms 8 and 9.
fn password_entries(password: &[u8], user_entry: &[u8], key: &[u8; 32]) -> io::Result<[Vec<u8>; 2]> {
    let [validation_salt, key_salt]: [[u8; 8]; 2] = [random()?, random()?];
    let proof = [&hash(password, &validation_salt, user_entry)[..], &validation_salt, &key_salt].concat();
    let aes = Aes256Enc::new(&hash(password, &key_salt, user_entry).into());
    Ok([proof, Encryptor::inner_iv_init(aes, &[0; 16].into()).encrypt_padded_vec::<NoPadding>(key)])
}

/// Algorithm 2.B.
fn hash(password: &[u8], salt: &[u8], user_entry: &[u8]) -> [u8; 32] {
    let mut digest = Sha256::digest([password, salt, user_entry].concat()).to_vec();
    for round in 1usize.. {
        let [key, vector]: [[u8; 16]; 2] = [0, 16].map(|start| std::array::from_fn(|at| digest[start + at]));
        let repeated = [password, &digest, user_entry].concat().repeat(64);
        let chain = Encryptor::inner_iv_init(Aes128Enc::new(&key.into()), &vector.into());
        let encrypted = chain.encrypt_padded_vec::<NoPadding>(&repeated);
        digest = match encrypted[..16].iter().map(|byte| u32::from(*byte)).sum::<u32>() % 3 {
            0 => Sha256::digest(&encrypted).to_vec(),
            1 => Sha384::digest(&encrypted).to_vec(),
            _ => Sha512::digest(&encrypted).to_vec(),
        };
        if round >= 64 && usize::from(encrypted[encrypted.len() - 1]) + 32 <= round {
            break;
        }
    }
    std::array::from_fn(|at| digest[at])
}

impl Cipher {
    pub fn encrypt(&self, data: &[u8]) -> Vec<u8> {
        let mut vector = u128::from(self.vectors.fetch_add(1, Ordering::Relaxed)).to_be_bytes().into();
        self.aes.encrypt_block(&mut vector);
        let encrypted = Encryptor::inner_iv_init(self.aes.clone(), &vector).encrypt_padded_vec::<Pkcs7>(data);
        [&vector[..], &encrypted].concat()
    }

    /// A dictionary with each of its strings encrypted.
    pub fn encrypt_strings(&self, dictionary: &[u8]) -> Vec<u8> {
        strings::replace(dictionary, |string| self.encrypt(string))
    }
}

impl Lock {
    pub fn describe(&self, mut dict: Dict<'_>) {
        let [[user, user_key], [owner, owner_key]] = &self.entries;
        dict.pair(Name(b"Filter"), Name(b"Standard"))
            .pair(Name(b"V"), 5)
            .pair(Name(b"R"), 6)
            .pair(Name(b"Length"), 256);
        dict.pair(Name(b"U"), Str(user)).pair(Name(b"UE"), Str(user_key));
        dict.pair(Name(b"O"), Str(owner)).pair(Name(b"OE"), Str(owner_key));
        dict.pair(Name(b"P"), self.permissions as i32).pair(Name(b"Perms"), Str(&self.sealed_permissions));
        dict.pair(Name(b"StmF"), Name(b"StdCF")).pair(Name(b"StrF"), Name(b"StdCF"));
        let mut filters = dict.insert(Name(b"CF")).dict();
        let mut filter = filters.insert(Name(b"StdCF")).dict();
        filter.pair(Name(b"CFM"), Name(b"AESV3")).pair(Name(b"AuthEvent"), Name(b"DocOpen")).pair(Name(b"Length"), 32);
    }
}
